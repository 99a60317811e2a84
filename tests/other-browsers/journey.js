// One short journey through dist/, in each browser that is named: `node journey.js firefox webkit`.

import assert from "node:assert/strict";
import path from "node:path";
import { serve } from "../../scripts/site/serve.js";
import { firefox, until, webkit } from "./drivers.js";

const root = path.join(import.meta.dirname, "../..");
const EASY = "..87.49...132....46......75.564.78....93.51....18.675.18......79....246...59.13..";
const SOLUTION = "528764913713259684694138275256417839879325146341896752182643597937582461465971328";

const cell = (name) => `[role=gridcell][data-cell=${name}]`;

/** What a user does and sees. Each waits for the page, and none for the clock. */
function actions(/** @type {import("./drivers.js").Driver} */ driver) {
  const { run } = driver;
  const line = () => run(() => [...document.querySelectorAll("[role=gridcell]")].map((it) => it.textContent || ".").join(""));
  const middle = (selector, words) => {
    const found = [...document.querySelectorAll(selector)].find((it) => it.offsetWidth && it.textContent.startsWith(words));
    found.scrollIntoView({ block: "nearest" });
    const { x, y, width, height } = found.getBoundingClientRect();
    const point = { x: x + width / 2, y: y + height / 2 };
    return found.contains(document.elementFromPoint(point.x, point.y)) && point;
  };
  const find = (selector, words = "") => until(`${selector} ${words}`, () => run(middle, selector, words));
  return {
    line,
    find,
    press: async (selector, words) => driver.stroke([await find(selector, words)]),
    board: (wanted) => until(`the board ${wanted}`, async () => (await line()) === wanted),
    read: (words) => until(`"${words}"`, () => run((words) => document.querySelector("main").textContent.includes(words), words)),
    style: (selector, name, part = null) =>
      run((selector, name, part) => getComputedStyle(document.querySelector(selector), part).getPropertyValue(name), selector, name, part),
  };
}

async function journey(driver, site) {
  const { line, find, press, board, read, style } = actions(driver);

  await driver.open(`${site.url}?p=${EASY}`);
  await board(EASY);
  await press(cell("r1c1"));
  await driver.type("8");
  await find(`${cell("r1c1")}.clash`);
  assert.notEqual(await style(cell("r1c1"), "border-bottom-style", "::before"), "none", "a clash is underlined");
  assert.notEqual(await style(cell("r1c1"), "background-image"), "none", "a selected cell is tinted");
  assert.equal(await style(".board", "-webkit-user-select"), "none");
  const fetches = () => performance.getEntriesByType("resource").filter((it) => it.name.endsWith("page_bg.wasm")).length;
  assert.equal(await driver.run(fetches), 1, "the page's wasm is fetched once");

  await driver.type("5");
  await board(`5${EASY.slice(1)}`);
  await until("a hint to be applied", async () => (await line()) !== `5${EASY.slice(1)}` || void (await driver.type("h")));
  assert.match(SOLUTION, new RegExp(`^${await line()}$`), "a hint places a right digit");

  // With the host gone, the rest must come from the service worker.
  await until("the site to be kept", () => driver.run(() => Boolean(navigator.serviceWorker.controller)));
  site.close();
  await driver.open(site.url);
  await until("the game to be resumed", async () => (await line()).startsWith("5"));

  await driver.open(`${site.url}?view=solve&p=${EASY}`);
  await board(SOLUTION);

  await driver.open(`${site.url}?view=enter`);
  await press("button", "Rules");
  assert.equal(await until("the list of sizes", () => style("select", "appearance")), "none", "a list is styled");
  await press("label", "Killer");
  await press("button", "Done");
  await driver.stroke([await find(cell("r1c1")), await find(cell("r1c2")), await find(cell("r2c2"))]);
  await driver.type("17");
  await read("78 cells are in no cage");

  await press("nav a", "Make");
  await press("button", "Make puzzles");
  await read("6 puzzles");
  await press("button", "Preview");
  await until("the booklet's first page", () => driver.run(() => document.querySelector("dialog img").naturalWidth));
}

for (const name of process.argv.slice(2)) {
  const driver = await { firefox, webkit }[name]();
  const site = await serve(path.join(root, "dist"), { base: "/some/sub-path/", gzip: false });
  try {
    await journey(driver, site);
    console.log(`ok: the journey in ${name}`);
  } catch (error) {
    const shown = await driver.run(() => document.body.innerText.replace(/\s+/g, " ")).catch(String);
    console.error(`FAILED: the journey in ${name}, with the page at: ${shown}\n`, error);
    process.exitCode = 1;
  } finally {
    site.close();
    await driver.close();
  }
}
