// The time from a key press to its paint, on a slowed CPU.

import { KILLER } from "../../tests/browser/variant-puzzles.js";

const SLOWDOWN = 4;
const PRESSES = 200;
const LIMIT = 50;
/** From `lucidoku generate --se 9.0- --seed 3`: rating it keeps a worker busy. */
const EXTREME = "....8...5..9...7....6..4.98.9..1....7..6..3....5..2..9.....74...3.5...62..83.....";
/** `judged` is the share of the presses that must be within the limit. */
const CASES = [
  { name: "9x9", side: 9, solving: false, judged: 0.95 },
  { name: "9x9, while a solver runs", side: 9, solving: true, judged: 0.95 },
  { name: "Killer, while a solver runs", side: 9, solving: true, judged: 0.95, query: `?p=${KILLER.code}` },
  { name: "16x16, while a solver runs", side: 16, solving: true, judged: 0.5 },
];

/** Has the page's own rules worker rate a puzzle again and again, and counts its rounds. */
function keepSolving(puzzle) {
  const worker = new Worker(`${document.documentElement.dataset.release}/worker.js`, { type: "module", name: "rules" });
  const ask = () => worker.postMessage(JSON.stringify({ Check: { puzzle, rate: true } }));
  ask();
  window.ratings = 0;
  return new Promise((resolve, reject) => {
    worker.onmessage = ({ data }) => {
      if (data === "d") {
        window.ratings += 1;
        resolve(ask());
      }
      if (/^[flc]/.test(data)) reject(new Error(`the worker failed: ${data}`));
    };
  });
}

/** From each key event's own time stamp until the frame after it has been painted. */
function timeKeys() {
  window.delays = [];
  window.ratings = 0;
  addEventListener("keydown", ({ timeStamp, key }) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => window.delays.push({ key, delay: performance.now() - timeStamp });
    requestAnimationFrame(() => port2.postMessage(null));
  }, true);
}

/**
 * Keys that walk the board from r1c1, and write in each empty cell, so that none does nothing.
 * A digit goes in, and every other one is erased again, which brings its peers' candidates back.
 */
function script(texts, side) {
  const keys = [];
  for (let step = 0; keys.length < PRESSES; step++) {
    if (!texts[step % texts.length]) keys.push(String(1 + (keys.length % 9)), ...(step % 2 ? ["Delete"] : []));
    keys.push("ArrowRight", ...(step % side === side - 1 ? ["ArrowDown"] : []));
  }
  return keys.slice(0, PRESSES);
}

function quantile(presses, share) {
  const delays = presses.map((it) => it.delay).sort((a, b) => a - b);
  return delays[Math.ceil(share * delays.length) - 1];
}

async function measure(page, url, { name, side, solving, judged, query = "" }) {
  await page.addInitScript((side) => localStorage.setItem("lucidoku:1:preference:size", side), side);
  await page.goto(url + query);
  for (const name of ["Notes", "Auto", "Notes"]) await page.getByRole("button", { name, exact: true }).click();
  await page.getByRole("gridcell").first().click();
  // The page's own work for a new game ends with the next puzzle.
  await page.waitForFunction(() => Object.keys(localStorage).some((key) => key.includes(":stock:")), null, { timeout: 120_000 });
  const keys = script(await page.getByRole("gridcell").allTextContents(), side);
  if (solving) await page.evaluate(keepSolving, EXTREME);
  await page.evaluate(timeKeys);
  const session = await page.context().newCDPSession(page);
  await session.send("Performance.enable", { timeDomain: "threadTicks" });
  await session.send("Emulation.setCPUThrottlingRate", { rate: SLOWDOWN });
  for (const key of keys) {
    await page.keyboard.press(key);
    await page.waitForTimeout(120);
  }
  const { delays, ratings } = await page.evaluate(() => ({ delays: window.delays, ratings: window.ratings }));
  const figures = (presses) =>
    Object.entries({ median: 0.5, "95th percentile": 0.95, worst: 1 })
      .map(([label, share]) => `${label} ${quantile(presses, share).toFixed(0)} ms`)
      .join(", ");
  const verdict = `${judged * 100}% within ${LIMIT} ms: ${quantile(delays, judged) <= LIMIT ? "yes" : "NO"}`;
  console.log(`  ${name.padEnd(28)} ${figures(delays)}; ${verdict}`);
  const writes = delays.filter((it) => !it.key.startsWith("Arrow"));
  console.log(`    the ${writes.length} that write or erase: ${figures(writes)}`);
  // The slowing spins the thread, so these count it too; but other programs' load they do not.
  const { metrics } = await session.send("Performance.getMetrics");
  const mean = (part) => `${((1000 * metrics.find((it) => it.name === `${part}Duration`).value) / PRESSES).toFixed(1)} ms`;
  console.log(`    mean CPU time: ${mean("Task")}, of which style ${mean("RecalcStyle")} and layout ${mean("Layout")}`);
  if (solving) console.log(`    the solver rated its puzzle ${ratings} times meanwhile`);
}

export async function keys(withPage, url) {
  console.log(`Key press to paint, CPU slowed ${SLOWDOWN} times, automatic candidates on, ${PRESSES} presses:`);
  for (const each of CASES) await withPage((page) => measure(page, url, each));
}
