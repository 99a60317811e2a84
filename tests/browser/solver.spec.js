import { EASY, EASY_SOLUTION, fromMenu, open, SMALL, SMALL_SOLUTION, write } from "./game.js";
import { guesser } from "./models.js";
import { boardLine, button, cell, expect, expectAccessible, expectBoard, link, paste, test } from "./support.js";

const SEVENTEEN = ".......6..89..3....2.......6.7...........98.....1....341...........5.......678...";
const SEVENTEEN_SOLUTION = "374815962589263417126947538637584291241739856895126743418392675762451389953678124";
/** From `lucidoku generate --technique xy-chain --seed 7`. */
const CHAINED = "..53..81.....6.5..8.6..7..3.1.....6...87.....3....5..2.2..79........8.....1...49.";

const field = (page) => page.getByRole("textbox", { name: "Puzzle" });
const explanation = (page) => page.getByRole("region", { name: "Explanation" });
const slider = (page) => page.getByRole("slider", { name: "Step" });
const blanks = async (page) => (await boardLine(page)).split(".").length - 1;

test("a pasted 17-clue puzzle is solved by the network, and each step is explained", async ({ page, isMobile }) => {
  await page.emulateMedia({ reducedMotion: "no-preference", colorScheme: isMobile ? "dark" : "light" });
  await page.goto("./");
  await link(page, "Solver").click();
  await expect(field(page)).toBeVisible();
  await paste(page, SEVENTEEN);
  await expectBoard(page, SEVENTEEN);
  await expectAccessible(page);
  await button(page, "Solve").click();
  await expectBoard(page, SEVENTEEN_SOLUTION);
  await expect(page.getByRole("grid")).toHaveCount(1);
  await expect(page.locator(".game-name")).toContainText("Solved by the network");

  await button(page, "Walk through the steps").click();
  await expect(explanation(page)).toContainText(/Step 1 of \d+/);
  await expectBoard(page, SEVENTEEN);
  while (!/So r\dc\d is \d/.test(await explanation(page).textContent())) await button(page, "Next step").click();
  const [, row, column, digit] = /So r(\d)c(\d) is (\d)/.exec(await explanation(page).textContent());
  expect(digit).toBe(SEVENTEEN_SOLUTION[(row - 1) * 9 + (column - 1)]);
  const target = cell(page, `r${row}c${column}`);
  await expect(target).toHaveAccessibleName(new RegExp(`${digit} goes here`));
  await expectAccessible(page);
  await page.keyboard.press("ArrowRight");
  await expect(target).toHaveText(digit);
  await button(page, "Previous step").click();
  await expect(target).toHaveText("");
  await slider(page).press("End");
  await expect(explanation(page)).toContainText("Every digit is proved");
  await expectBoard(page, SEVENTEEN_SOLUTION);
});

test("a game's Solve button fills the board, and a cell leads to its proof @once", async ({ page }) => {
  await open(page, EASY);
  await button(page, "Solve").click();
  await expectBoard(page, EASY_SOLUTION);
  await cell(page, "r1c1").click();
  await button(page, "Why 5 in r1c1?").click();
  await expect(explanation(page)).toContainText("So r1c1 is 5");
  await link(page, "Lesson").click();
  await expect(page).toHaveTitle(/Learn/);
  await page.goBack();
  await expect(explanation(page)).toContainText("So r1c1 is 5");
});

test("the network's steps can be scrubbed, played and read cell by cell", async ({ page }) => {
  await page.goto("./?view=solve");
  await button(page, "17 clues").click();
  await button(page, "Solve").click();
  await page.getByRole("radio", { name: "Watch it think" }).check();
  await expect(page.getByText("64 of 64 cells settled")).toBeVisible();
  await expect(page.getByText("Neither shows what the network")).toBeVisible();
  await slider(page).press("Home");
  await expectBoard(page, SEVENTEEN);
  await button(page, "Next step").click();
  await expect(page.getByRole("gridcell", { name: /leans to \d at \d+%/ }).first()).toBeVisible();
  const open = await blanks(page);
  await cell(page, "r1c1").click();
  await expect(page.getByRole("img", { name: /belief in each digit of r1c1/ })).toBeVisible();
  await expectAccessible(page);

  await button(page, "Play").click();
  await expect.poll(() => blanks(page)).toBeLessThan(open);
  await slider(page).press("End");
  await expect(button(page, "Play")).toBeVisible();
  await page.getByRole("radio", { name: "Settling order" }).check();
  await expect(page.getByRole("gridcell", { name: /settled at step \d+/ })).toHaveCount(64);
  await expectBoard(page, SEVENTEEN_SOLUTION);
});

test("each kind of bad input has its own message, and the text stays @once", async ({ page }) => {
  await page.goto("./?view=solve");
  const cases = [
    ["", /paste a puzzle first/],
    [SEVENTEEN.slice(1), /Line 1: .*80/],
    [`${SEVENTEEN.slice(0, 40)}§${SEVENTEEN.slice(41)}`, /Line 1: .*§/],
    [`6${SEVENTEEN.slice(1)}`, /givens clash/],
    [`1${SEVENTEEN.slice(1)}`, /no solution/],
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
  await expectBoard(page, EASY_SOLUTION);
  await button(page, "Change puzzle").click();
  await expect(field(page)).toHaveValue(rows);
});

test("a missing or damaged model is reported, and can be tried again @once", async ({ page, context }) => {
  let answer = { status: 404 };
  await context.route("**/models/network.onnx", (route) => (answer ? route.fulfill(answer) : route.continue()));
  await context.route("**/models/explainer.onnx", (route) => route.fulfill({ status: 404 }));
  await page.goto(`./?view=solve&p=${EASY}`);
  await expect(page.getByRole("alert")).toContainText("is missing");
  await expect(button(page, "Use the exact solver")).toBeVisible();
  answer = { body: "not a model" };
  await button(page, "Try again").click();
  await expect(page.getByRole("alert")).toContainText("damaged");
  answer = undefined;
  await button(page, "Try again").click();
  await expectBoard(page, EASY_SOLUTION);
  await page.getByRole("radio", { name: "Watch it think" }).check();
  await expect(page.getByText("has no readings")).toBeVisible();
});

test("a size that the network does not take goes to the exact solver @once", async ({ page }) => {
  await page.goto(`./?view=solve&p=${SMALL}`);
  await expect(page.getByRole("alert")).toContainText("9×9 puzzles only");
  await button(page, "Use the exact solver").click();
  await expectBoard(page, SMALL_SOLUTION);
  await button(page, "Next step").click();
  await expect(explanation(page)).toContainText(/So r\dc\d is \d/);
});

test("a user's own model is checked and run, and its failure is owned up to @once", async ({ page }) => {
  await page.goto("./?view=solve");
  await page.locator("input[type=file]").setInputFiles({ name: "odd.onnx", mimeType: "", buffer: guesser(4) });
  await expect(page.getByRole("alert")).toContainText(/odd.onnx was not taken.*wrong shape/);
  const dataTransfer = await page.evaluateHandle((bytes) => {
    const data = new DataTransfer();
    data.items.add(new File([new Uint8Array(bytes)], "guesser.onnx"));
    return data;
  }, [...guesser()]);
  await page.getByRole("grid").dispatchEvent("drop", { dataTransfer });
  await expect(page.getByText("Running your model, guesser.onnx")).toBeVisible();

  await field(page).fill(EASY);
  await button(page, "Solve").click();
  await expect(page.getByRole("alert")).toContainText("did not solve this puzzle");
  await expect(page.getByRole("gridcell", { name: /wrong/ }).first()).toBeVisible();
  await button(page, "Use the exact solver").click();
  await expectBoard(page, EASY_SOLUTION);
  await expect(page.locator(".game-name")).toContainText("exact solver");
  await button(page, "Use the built-in model").click();
  await expect(page.locator(".game-name")).toContainText("Solved by the network");
});

test("a chain is set out in numbered lines, and rules that run out say so", async ({ page }) => {
  await page.goto(`./?view=solve&p=${CHAINED}&path=1`);
  await page.getByRole("button", { name: /^XY-chain ×/ }).click();
  await expect(page.getByRole("list", { name: "The argument" }).getByRole("listitem").nth(2)).toBeVisible();
  await expectAccessible(page);
  await page.getByRole("switch", { name: /six basic rules/ }).check();
  await expect(page.getByRole("alert")).toContainText("The six rules run out");
  await button(page, "Use every technique").click();
  await expect(page.getByRole("button", { name: /^XY-chain ×/ })).toBeVisible();
  await expect(page.getByRole("alert")).toHaveCount(0);
});

test("the path from a game keeps its right digits and undoes its wrong ones @once", async ({ page }) => {
  await open(page, EASY);
  await write(page, "r1c1", "5");
  await write(page, "r1c2", "3");
  await fromMenu(page, "Solution path from here");
  await expect(page.getByRole("alert")).toContainText("The 3 in r1c2 is wrong");
  await button(page, "Walk through the steps").click();
  await expectBoard(page, `5${EASY.slice(1)}`);
  await expect(explanation(page)).toContainText(/Step 1 of/);
  await slider(page).press("End");
  await expectBoard(page, EASY_SOLUTION);
  await link(page, "To the game").click();
  await expect(cell(page, "r1c2")).toHaveText("3");
});
