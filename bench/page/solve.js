// How long the solver screen takes once its model is loaded. PUZZLES names a file with a 9x9 at
// the start of each line; without one, the screen's own 17-clue sample is used.

import fs from "node:fs";

const MOST_PUZZLES = 40;

/** Presses Solve, and times the network's answer and the paint of the filled board. */
function timeSolve() {
  const start = performance.now();
  [...document.querySelectorAll("button")].find((it) => it.textContent === "Solve").click();
  let answered;
  return new Promise((resolve) => {
    const look = () => {
      const now = performance.now() - start;
      if (document.querySelector("main [role=alert]")) return resolve(undefined);
      if (document.querySelector(".game-name").textContent.includes("Solved")) answered ??= now;
      const isFull = [...document.querySelectorAll("[role=gridcell]")].every((it) => it.textContent);
      if (answered && isFull) resolve({ answered, filled: now });
      else requestAnimationFrame(look);
    };
    requestAnimationFrame(look);
  });
}

export async function solve(page, url) {
  const button = (name) => page.getByRole("button", { name, exact: true });
  const field = page.getByRole("textbox", { name: "Puzzle" });
  await page.goto(`${url}?view=solve`);
  await button("17 clues").click();
  const sample = await field.inputValue();
  const given = process.env.PUZZLES && fs.readFileSync(process.env.PUZZLES, "utf8").match(/^[.\d]{81}/gm);
  const puzzles = (given ?? Array(10).fill(sample)).slice(0, MOST_PUZZLES);

  const times = [];
  for (const puzzle of [sample, ...puzzles]) {
    await field.fill(puzzle);
    times.push(await page.evaluate(timeSolve));
    // Leaving while the proof is being worked out would end its worker, and the next would start cold.
    await button("Stop").waitFor({ state: "detached", timeout: 0 });
    await button("Change puzzle").click();
  }
  const [first, ...rest] = times;
  const solved = rest.filter(Boolean);
  console.log(`From pressing Solve, with the animation on; the network solved ${solved.length} of ${rest.length}:`);
  for (const [name, key] of [["to the network's answer", "answered"], ["to the filled board", "filled"]]) {
    const sorted = solved.map((time) => time[key]).sort((a, b) => a - b);
    const at = (share) => `${sorted[Math.floor(share * (sorted.length - 1))]?.toFixed(0)} ms`;
    console.log(`  ${name.padEnd(28)} median ${at(0.5)}, 90th percentile ${at(0.9)}, worst ${at(1)}`);
  }
  console.log(`  ${"the first, with loading".padEnd(28)} ${first?.filled.toFixed(0)} ms`);
}
