// Measures dist/ in Chromium. `./dev bench page [size] [keys] [solve] [photo] [lighthouse]`; the default is all.

import { chromium } from "@playwright/test";
import lighthouse from "lighthouse";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { launchOptions } from "../../tests/browser/browser.js";
import { serve } from "../../scripts/site/serve.js";
import { keys } from "./keys.js";
import { photo } from "./photo.js";
import { solve } from "./solve.js";

const root = path.join(import.meta.dirname, "../..");

/** Runs `measure` on a new profile. */
async function withPage(measure, args = []) {
  const profile = fs.mkdtempSync(path.join(os.tmpdir(), "lucidoku-"));
  const options = { ...launchOptions, args: [...launchOptions.args, ...args], viewport: { width: 390, height: 664 } };
  const context = await chromium.launchPersistentContext(profile, { ...options, serviceWorkers: "block" });
  try {
    await measure(await context.newPage(), profile);
  } finally {
    await context.close();
    fs.rmSync(profile, { recursive: true });
  }
}

/** Withholds the workers, and makes a move to show that what was counted is enough. */
function size(url) {
  return withPage(async (page) => {
    await page.route("**/worker.js", (route) => route.abort());
    await page.goto(url);
    const empty = await page.getByRole("gridcell", { name: /^empty/ }).first().elementHandle();
    await empty.click();
    await page.keyboard.press("5");
    await page.waitForFunction((cell) => cell.textContent === "5", empty);
    const files = await page.evaluate(() =>
      performance.getEntries().flatMap((it) => (it.encodedBodySize ? [[it.name, it.encodedBodySize]] : [])),
    );
    const sizes = new Map(files);
    const kilobytes = (bytes) => `${(bytes / 1000).toFixed(1).padStart(7)} KB`;
    console.log("Before the first move, gzipped:");
    for (const [name, bytes] of sizes) console.log(kilobytes(bytes), name.split("/").pop() || "index.html");
    console.log(kilobytes([...sizes.values()].reduce((sum, bytes) => sum + bytes)), "in all");
  });
}

function audit(url) {
  return withPage(async (_, profile) => {
    const port = Number(fs.readFileSync(path.join(profile, "DevToolsActivePort"), "utf8").split("\n")[0]);
    const { lhr } = await lighthouse(url, { port, onlyCategories: ["performance", "accessibility", "best-practices"] });
    console.log(`Lighthouse ${lhr.lighthouseVersion}, mobile:`);
    for (const { title, score, auditRefs } of Object.values(lhr.categories)) {
      console.log(`  ${title.padEnd(16)} ${Math.round(score * 100)}`);
      const lost = auditRefs.filter(({ weight }) => weight > 0).map(({ id }) => lhr.audits[id]);
      for (const { id, displayValue } of lost.filter((it) => it.score < 1)) console.log(`    ${id} ${displayValue ?? ""}`);
    }
  }, ["--remote-debugging-port=0"]);
}

const parts = {
  size,
  keys: (url) => keys(withPage, url),
  solve: (url) => withPage((page) => solve(page, url)),
  photo: (url) => photo(withPage, url),
  lighthouse: audit,
};
const wanted = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(parts);
if (!wanted.every((name) => name in parts)) {
  console.error(`The parts are: ${Object.keys(parts).join(", ")}`);
  process.exit(2);
}
const site = await serve(path.join(root, "dist"));
try {
  for (const name of wanted) await parts[name](site.url);
} finally {
  site.close();
}
