// Measures dist/ in Chromium. `./dev bench page [size] [keys] [solve] [lighthouse]`; the default is all.

import { chromium } from "@playwright/test";
import lighthouse from "lighthouse";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { launchOptions } from "../../tests/browser/browser.js";
import { serve } from "../../scripts/site/serve.js";
import { solve } from "./solve.js";

const root = path.join(import.meta.dirname, "../..");
const SLOWDOWN = 4;
const PRESSES = 80;
/** From `lucidoku generate --se 9.0- --seed 3`: rating it keeps a worker busy. */
const EXTREME = "....8...5..9...7....6..4.98.9..1....7..6..3....5..2..9.....74...3.5...62..83.....";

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

/** Has the page's own rules worker rate a puzzle again and again. */
function keepSolving(puzzle) {
  const worker = new Worker(`${document.documentElement.dataset.release}/worker.js`, { type: "module", name: "rules" });
  const ask = () => worker.postMessage(JSON.stringify({ Check: { puzzle, rate: true } }));
  ask();
  return new Promise((resolve, reject) => {
    worker.onmessage = ({ data }) => {
      if (data === "d") resolve(ask());
      if (/^[flc]/.test(data)) reject(new Error(`the worker failed: ${data}`));
    };
  });
}

/** From each key event's own time stamp until the frame after it has been painted. */
function timeKeys() {
  window.delays = [];
  addEventListener("keydown", ({ timeStamp }) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => window.delays.push(performance.now() - timeStamp);
    requestAnimationFrame(() => port2.postMessage(null));
  }, true);
}

async function keys(url) {
  console.log(`Key press to paint, CPU slowed ${SLOWDOWN} times, automatic candidates on, ${PRESSES} presses:`);
  for (const [side, solving] of [[9, false], [9, true], [16, true]]) {
    await withPage(async (page) => {
      await page.addInitScript((side) => localStorage.setItem("lucidoku:1:preference:size", side), side);
      await page.goto(url);
      await page.getByRole("button", { name: "Auto" }).click();
      await page.getByRole("gridcell", { name: /^empty/ }).first().click();
      await page.getByText(/SE \d/).waitFor();
      if (solving) await page.evaluate(keepSolving, EXTREME);
      await page.evaluate(timeKeys);
      const session = await page.context().newCDPSession(page);
      await session.send("Emulation.setCPUThrottlingRate", { rate: SLOWDOWN });
      for (let press = 0; press < PRESSES; press++) {
        const arrow = press % 6 === 5 ? "ArrowDown" : "ArrowRight";
        await page.keyboard.press(press % 2 ? arrow : String(1 + ((press / 2) % 9)));
        await page.waitForTimeout(150);
      }
      const delays = (await page.evaluate(() => window.delays)).sort((a, b) => a - b);
      const at = (share) => `${delays[Math.floor(share * (delays.length - 1))].toFixed(0)} ms`;
      const name = `${side}x${side}${solving ? ", while a solver runs" : ""}`;
      console.log(`  ${name.padEnd(28)} median ${at(0.5)}, 95th percentile ${at(0.95)}, worst ${at(1)}`);
    });
  }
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

const parts = { size, keys, solve: (url) => withPage((page) => solve(page, url)), lighthouse: audit };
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
