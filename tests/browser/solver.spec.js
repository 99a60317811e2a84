import { EASY, EASY_SOLUTION, fromMenu, open, showSolution, SMALL, SMALL_SOLUTION, write } from "./game.js";
import { guesser, misreader } from "./models.js";
import { button, cell, expect, expectAccessible, expectBoard, link, paste, test } from "./support.js";
import { readToTheEnd } from "./viewer.js";

const SEVENTEEN = "2.6.....3...51.4..8............4.61.53..............9....7.2....1..........3.....";
const SEVENTEEN_SOLUTION = "256479183397518426841236579728943615539167248164825397483752961915684732672391854";
/** From `lucidoku generate --technique xy-chain --seed 7`. */
const CHAINED = "..53..81.....6.5..8.6..7..3.1.....6...87.....3....5..2.2..79........8.....1...49.";

/** From `lucidoku generate --se 9.0- --seed 3`: no rule that the reasoner knows can finish it. */
const EXTREME = "....8...5..9...7....6..4.98.9..1....7..6..3....5..2..9.....74...3.5...62..83.....";

const field = (page) => page.getByRole("textbox", { name: "Puzzle" });
const explanation = (page) => page.getByRole("region", { name: "Explanation" });
const slider = (page) => page.getByRole("slider");
const status = (page) => page.locator(".game-name");
const moves = (page) => page.getByRole("group", { name: "How sure" }).getByRole("button");
const ruleRow = (page, name) => page.getByRole("region", { name: "The solve by rule" }).getByRole("button", { name });

async function drop(page, name, bytes) {
  const dataTransfer = await page.evaluateHandle(([name, bytes]) => {
    const data = new DataTransfer();
    data.items.add(new File([new Uint8Array(bytes)], name));
    return data;
  }, [name, [...bytes]]);
  await page.getByRole("grid").dispatchEvent("drop", { dataTransfer });
  await expect(page.getByText(`Running your model, ${name}`)).toBeVisible();
}

test("a new user pastes a 17-clue puzzle, and reads the network's own account of it", async ({ page, isMobile }) => {
  const models = [];
  page.context().on("request", (request) => models.push(...(request.url().match(/[\w-]+\.onnx/) ?? [])));
  await page.emulateMedia({ reducedMotion: "no-preference", colorScheme: isMobile ? "dark" : "light" });
  await page.goto("./");
  await link(page, "Solver").click();
  await expect(field(page)).toBeVisible();
  await paste(page, SEVENTEEN);
  await expectBoard(page, SEVENTEEN);
  await expectAccessible(page);
  await button(page, "Solve").click();

  await expect(explanation(page)).toContainText(/Round 1 of \d+/);
  await expect(status(page)).toContainText("Solved by the network");
  await expect(link(page, "Hidden single")).toHaveAttribute("href", /technique=hidden-single/);
  await expect(page.getByText("This network was taught the rules")).toBeVisible();
  const reason = explanation(page).getByText(/So r\dc\d is \d/);
  for (const part of [page.getByRole("grid"), button(page, "Next round"), moves(page).first(), reason]) {
    await expect(part).toBeInViewport({ ratio: 1 });
  }
  await expectAccessible(page);

  // The moves that the rounds name, and no others, must lead from the givens to the solution.
  const count = Number(/of (\d+)/.exec(await explanation(page).textContent())[1]);
  const line = [...SEVENTEEN];
  const rules = new Set();
  for (let round = 1; round <= count; round++) {
    await expect(explanation(page)).toContainText(`Round ${round} of ${count}Confirmed`);
    await expectBoard(page, line.join(""));
    rules.add(await explanation(page).getByRole("heading").textContent());
    let name, sign, digit;
    for (const move of await moves(page).allTextContents()) {
      [, name, sign, digit] = /^(r\dc\d) ([=≠]) (\d) (?:[5-9]\d|99\.\d)%$/.exec(move);
      const index = (name[1] - 1) * 9 + (name[3] - 1);
      expect(SEVENTEEN_SOLUTION[index] === digit, move).toBe(sign === "=");
      if (sign === "=") line[index] = digit;
    }
    await moves(page).last().click();
    await expect(explanation(page).locator(".argument")).toContainText(name);
    await expect(cell(page, name)).toHaveAccessibleName(new RegExp(`${digit} ${sign === "=" ? "goes here" : "is removed"}`));
    await button(page, "Next round").click();
  }
  expect(line.join("")).toBe(SEVENTEEN_SOLUTION);
  expect(rules.size).toBeGreaterThan(2);
  await expect(explanation(page)).toContainText(`${count} rounds, and no hunch`);
  await expectBoard(page, SEVENTEEN_SOLUTION);
  expect([...new Set(models)].sort()).toEqual(["network.onnx", "reasoner.onnx"]);
});

test("a game's Solve button fills the board, and a cell leads to its reason @once", async ({ page }) => {
  await open(page, EASY);
  await showSolution(page);
  await expectBoard(page, EASY_SOLUTION);
  await cell(page, "r1c1").click();
  await button(page, "Why 5 in r1c1?").click();
  await expect(explanation(page)).toContainText("So r1c1 is 5");
  const round = /Round \d+ of/.exec(await explanation(page).textContent())[0];
  await explanation(page).getByRole("link").click();
  await expect(page).toHaveTitle(/Learn/);
  await page.goBack();
  await expect(explanation(page)).toContainText(round);
});

test("a link opens its round, and the strip and the keys lead to the others", async ({ page }) => {
  await page.goto(`./?view=solve&p=${SEVENTEEN}&step=3`);
  await expect(explanation(page)).toContainText("Round 3 of");
  await page.keyboard.press("ArrowLeft");
  await expect(explanation(page)).toContainText("Round 2 of");
  await ruleRow(page, /^Pointing ×/).click();
  await expect(explanation(page).getByRole("heading")).toHaveText("Pointing");
  await expect(page.getByRole("gridcell", { name: /in the pattern/ }).first()).toBeVisible();

  const count = Number(/of (\d+)/.exec(await explanation(page).textContent())[1]);
  const bar = await page.locator(".track rect").nth(4).evaluate((it) => {
    const { x, width, bottom } = it.getBoundingClientRect();
    return { x: x + width / 2, y: bottom - 2, round: (it.x.baseVal.value + 4) / 10 };
  });
  await page.mouse.click(bar.x, bar.y);
  await expect(explanation(page)).toContainText(`Round ${bar.round} of`);
  await expect(page.locator(".track rect")).toHaveCount(count);
  await page.goto(`./?view=solve&p=${SEVENTEEN}&step=999`);
  await expectBoard(page, SEVENTEEN_SOLUTION);
});

test("a hunch stands out, and has its proof, with the board in view throughout", async ({ page }) => {
  await page.goto(`./?view=solve&p=${EXTREME}`);
  await expect(explanation(page)).toContainText(/with \d+ hunch/);
  await ruleRow(page, /^Hunch ×/).click();
  await expect(explanation(page)).toContainText(/hunch is that r\dc\d is \d/);
  await expect(explanation(page)).toContainText("Proved afterwards");
  await expect(explanation(page).getByRole("heading")).toBeInViewport();
  const [, name, digit] = /that (r\dc\d) is (\d)/.exec(await explanation(page).textContent());
  const proof = page.getByRole("group", { name: "Proof" }).getByRole("button");
  await proof.first().click();
  await readToTheEnd(page);
  await expect(page.getByRole("gridcell", { name: /is removed/ }).first()).toBeVisible();
  await expectAccessible(page);
  await proof.last().click();
  await readToTheEnd(page);
  await expect(cell(page, name)).toHaveAccessibleName(new RegExp(`${digit} goes here`));
  await expect(explanation(page).locator(".argument")).not.toContainText(/network|flagship/);
  await explanation(page).getByRole("link", { name: /^Lesson/ }).scrollIntoViewIfNeeded();
  await expect(page.getByRole("grid")).toBeInViewport({ ratio: 1 });
});

test("each kind of bad input has its own message, and the text stays @once", async ({ page }) => {
  await page.goto("./?view=solve");
  const cases = [
    ["", /paste a puzzle first/],
    [SEVENTEEN.slice(1), /Line 1: .*80/],
    [`${SEVENTEEN.slice(0, 40)}§${SEVENTEEN.slice(41)}`, /Line 1: .*§/],
    [`6${SEVENTEEN.slice(1)}`, /givens clash/],
    [`29${SEVENTEEN.slice(2)}`, /no solution/],
    [SEVENTEEN.replace("6", "."), /several solutions/],
  ];
  for (const [text, message] of cases) {
    await field(page).fill(text);
    await expect(page.getByRole("alert")).toHaveCount(0);
    await button(page, "Solve").click();
    await expect(page.getByRole("alert")).toContainText(message);
    await expect(field(page)).toHaveValue(text);
  }
  const names = await page.locator("figure [role=img]").evaluateAll((all) => all.map((it) => it.ariaLabel.slice(-81)));
  expect(new Set(names).size).toBe(2);
  await expect(page.getByRole("grid")).toHaveCount(1);
  await expectAccessible(page);

  const rows = EASY.replace(/.{9}/g, "$&\n");
  await field(page).fill(rows);
  await button(page, "Solve").click();
  await slider(page).press("End");
  await expectBoard(page, EASY_SOLUTION);
  await button(page, "Change puzzle").click();
  await expect(field(page)).toHaveValue(rows);
});

test("a missing or damaged model is reported, and can be tried again @once", async ({ page, context }) => {
  let answer = { status: 404 };
  await context.route("**/models/reasoner.onnx", (route) => (answer ? route.fulfill(answer) : route.continue()));
  await page.goto(`./?view=solve&p=${EASY}`);
  await expect(page.getByRole("alert")).toContainText("is missing");
  await expect(button(page, "Use the exact solver")).toBeVisible();
  answer = { body: "not a model" };
  await button(page, "Try again").click();
  await expect(page.getByRole("alert")).toContainText("damaged");
  answer = undefined;
  await button(page, "Try again").click();
  await expectBoard(page, EASY_SOLUTION);
});

test("the network takes another size, and a jigsaw @once", async ({ page }) => {
  await page.goto(`./?view=solve&p=${SMALL}`);
  await expect(status(page)).toContainText("Solved by the network");
  await expectBoard(page, SMALL_SOLUTION);
  await button(page, "Change puzzle").click();
  await field(page).fill("4j:b1c2b3c1b,d__a__ab_aa_b");
  await button(page, "Solve").click();
  await expect(explanation(page)).toContainText("Confirmed");
  await expect(status(page)).toContainText("Solved by the network");
});

test("a rule that the network does not take is proved by the rules @once", async ({ page }) => {
  await page.goto("./?view=solve");
  await field(page).fill("2x2k:p,a_a_____a__aabaa,4a7_7_7c5b3a7b");
  await button(page, "Solve").click();
  await expect(status(page)).toContainText("Solved by the exact solver");
  await expect(explanation(page)).toContainText("Step 1 of");
  await page.goto(page.url().replace(/&step=\d+/, ""));
  await expect(explanation(page)).toContainText("cannot take this puzzle (Killer)");
  await expect(button(page, "Stop")).toHaveCount(0);
  await button(page, "Next step").click();
  await expect(explanation(page)).toContainText(/r\dc\d/);
});

test("a user's own flagship is checked and run, and its failure is owned up to @once", async ({ page }) => {
  await page.goto("./?view=solve");
  await page.locator("input[type=file]").setInputFiles({ name: "odd.onnx", mimeType: "", buffer: guesser(4) });
  await expect(page.getByRole("alert")).toContainText(/odd.onnx was not taken.*wrong shape/);
  await drop(page, "guesser.onnx", guesser());

  await field(page).fill(EXTREME);
  await button(page, "Solve").click();
  await expect(page.getByRole("alert")).toContainText(/did not solve this puzzle.*has no hunch/);
  await link(page, "Watch the flagship in the Lab").click();
  await expect(page.getByText("Running your model, guesser.onnx")).toBeVisible();
  await button(page, "None").click();
  await page.getByRole("checkbox", { name: "network", exact: true }).check();
  await button(page, "Run").click();
  await expect(page.getByRole("article", { name: "network" })).toContainText("Not solved");
  await page.goBack();
  await button(page, "Use the built-in model").click();
  await expect(status(page)).toContainText("Solved by the network");
});

test("a reasoner that misreads is shown as unconfirmed, and then as wrong @once", async ({ page }) => {
  await page.goto("./?view=solve");
  // The 5 of r1c2 is right, though no hidden single; the 9 of r1c4 is wrong.
  await drop(page, "misreader.onnx", misreader([[1, 5], [3, 9]]));
  await field(page).fill(SEVENTEEN);
  await button(page, "Solve").click();
  await expect(explanation(page)).toContainText("Not confirmed");
  await expect(explanation(page)).toContainText("the rule engine does not find it");
  await expect(page.getByRole("group", { name: "Proof" })).toBeVisible();
  await expectAccessible(page);
  await button(page, "Next round").click();
  await expect(explanation(page)).toContainText("makes a wrong move");
  await expect(page.getByRole("alert")).toContainText("did not solve this puzzle");
  await slider(page).press("End");
  await expect(cell(page, "r1c4")).toHaveAccessibleName(/wrong/);
  await button(page, "Use the exact solver").click();
  await expectBoard(page, SEVENTEEN_SOLUTION);
  await expect(status(page)).toContainText("exact solver");
});

test("a chain is set out in numbered lines, and rules that run out say so", async ({ page }) => {
  await page.goto(`./?view=solve&p=${CHAINED}&path=1&way=simplest`);
  const chain = page.getByRole("region", { name: "The steps" }).getByRole("button", { name: /\. XY-chain/ }).first();
  await chain.click();
  await page.getByText("The whole argument").click();
  await expect(page.getByRole("list", { name: "The argument" }).getByRole("listitem").nth(2)).toBeVisible();
  await expectAccessible(page);
  await page.getByRole("switch", { name: /six basic rules/ }).check();
  await expect(page.getByRole("alert")).toContainText("The six rules run out");
  await button(page, "Use every technique").click();
  await expect(chain).toBeVisible();
  await expect(page.getByRole("alert")).toHaveCount(0);
});

test("the path from a game keeps its right digits and undoes its wrong ones @once", async ({ page }) => {
  await open(page, EASY);
  await write(page, "r1c1", "5");
  await write(page, "r1c2", "3");
  await fromMenu(page, "Solution path");
  await button(page, "Show the steps").click();
  await expect(page.getByRole("alert")).toContainText("The 3 in r1c2 is wrong");
  await button(page, "Walk through the steps").click();
  await expectBoard(page, `5${EASY.slice(1)}`);
  await expect(explanation(page)).toContainText(/Step 1 of/);
  await slider(page).press("End");
  await expectBoard(page, EASY_SOLUTION);
  await link(page, "To the game").click();
  await expect(cell(page, "r1c2")).toHaveText("3");
});

test("a grid that is already full is credited to no solver @once", async ({ page }) => {
  await page.goto(`./?view=solve&p=${EASY_SOLUTION}`);
  await expect(status(page)).toContainText("Already solved");
  await expect(page.getByText("Every cell is filled")).toBeVisible();
  await expectBoard(page, EASY_SOLUTION);
});
