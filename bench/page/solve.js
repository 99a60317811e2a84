// How long the solver screen takes once its models are loaded. PUZZLES names a file with a 9x9 at
// the start of each line; without one, the screen's own 17-clue sample is used.

import fs from "node:fs";

const MOST_PUZZLES = 100;
/** The longest that the reasoner may take over a 17-clue puzzle, in milliseconds. */
const LIMIT = 1000;

/** Presses Solve, and times the network's answer and the paint of the first round's words. */
function timeSolve() {
  const start = performance.now();
  [...document.querySelectorAll("button")].find((it) => it.textContent === "Solve").click();
  let answered;
  return new Promise((resolve) => {
    const look = () => {
      const now = performance.now() - start;
      const hasFailed = document.querySelector("main [role=alert]") !== null;
      if (hasFailed || document.querySelector(".game-name").textContent.includes("Solved")) answered ??= now;
      const hunches = document.querySelectorAll(".track .hunch").length;
      if (hasFailed || document.querySelector(".round .argument, .round > p")) {
        resolve({ answered, told: now, hunches, hasFailed });
      } else {
        requestAnimationFrame(look);
      }
    };
    requestAnimationFrame(look);
  });
}

function report(name, times) {
  const sorted = times.toSorted((a, b) => a - b);
  const at = (share) => `${sorted[Math.floor(share * (sorted.length - 1))].toFixed(0)} ms`;
  if (times.length) console.log(`  ${name.padEnd(32)} median ${at(0.5)}, 90th percentile ${at(0.9)}, worst ${at(1)}`);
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
    await button("Change puzzle").click();
  }
  const [first, ...rest] = times;
  const answers = (times) => times.map((time) => time.answered);
  const hunched = rest.filter((time) => time.hunches > 0);
  console.log(`From pressing Solve; the reasoner solved ${rest.filter((it) => !it.hasFailed).length} of ${rest.length}:`);
  report("to its answer", answers(rest));
  report(`  of the ${hunched.length} with hunches`, answers(hunched));
  report("to the words of round 1", rest.map((time) => time.told));
  console.log(`  ${"the first, with loading".padEnd(32)} ${first.told.toFixed(0)} ms`);
  console.log(`  ${`over ${LIMIT} ms`.padEnd(32)} ${answers(rest).filter((time) => time > LIMIT).length}`);
}
