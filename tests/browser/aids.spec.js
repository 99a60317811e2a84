import { digitKey, EASY, finishSmall, fromMenu, notes, open, select, SMALL, touch, write } from "./game.js";
import { button, cell, expect, expectAccessible, expectBoard, link, test } from "./support.js";

const review = (page) => page.getByRole("region", { name: "Review" });
const rated = (page) => expect(page.getByText(/^Usually .* min$/)).toBeVisible();

test("Check and Reveal cell are recorded, and make no best time", async ({ page }) => {
  await open(page, SMALL);
  await rated(page);
  await write(page, "r1c2", "3");
  await fromMenu(page, "Check");
  await expect(cell(page, "r1c2")).toHaveAccessibleName(/^3, wrong/);
  await fromMenu(page, "Reveal cell");
  await expectAccessible(page);
  await button(page, "Keep trying").click();
  await expect(cell(page, "r1c2")).toHaveText("3");
  await fromMenu(page, "Reveal cell");
  await button(page, "Reveal it").click();
  await expect(cell(page, "r1c2")).toHaveAccessibleName(/^2, row/);

  await finishSmall(page);
  await expect(review(page)).toContainText("with 1 cell revealed");
  await expect(review(page)).toContainText("1×Digits checked");
  await expect(review(page)).not.toContainText("never stuck");
  await fromMenu(page, "Your games");
  await expect(page.getByRole("row", { name: /^Easy 4×4 1 none / })).toBeVisible();
});

test("seeing the solution is asked about, and remembered @once", async ({ page }) => {
  for (const [item, consent] of [["Solve", "Show the solution"], ["Solution path", "Show the steps"]]) {
    await open(page, SMALL);
    await fromMenu(page, item);
    await button(page, consent).click();
    await expect(page).toHaveURL(/view=solve/);
    await link(page, "Play").click();
    await expectBoard(page, SMALL);
    await finishSmall(page);
    await expect(review(page)).toContainText("after seeing the solution");
    await page.evaluate(() => localStorage.clear());
  }
});

test("an unfinished note is no mistake @phone", async ({ page }) => {
  await open(page, EASY);
  await notes(page);
  await write(page, "r1c1", "3");
  await expect(cell(page, "r1c1")).toHaveAccessibleName(/^empty.*centre marks 3$/);
  await expect(page.getByRole("region", { name: "Rules and sums" })).toContainText("r1c1: 3");
  await button(page, "Hint").click();
  await expect(page.getByRole("region", { name: "Hint" })).toContainText("Look at");
});

test("Back from a lesson finds the hint as it was left @once", async ({ page }) => {
  await open(page, EASY);
  await button(page, "Hint").click();
  await button(page, "Tell me more").click();
  const hint = page.getByRole("region", { name: "Hint" });
  await expect(button(page, "Show me")).toBeVisible();
  const words = await hint.textContent();
  await hint.getByRole("link", { name: /^Lesson/ }).click();
  await expect(page.getByRole("heading", { level: 1 })).toContainText(/single/i);
  await page.goBack();
  await expect(hint).toHaveText(words);
  await button(page, "Close the hint").click();
  await link(page, "Learn").click();
  await page.goBack();
  await expectBoard(page, EASY);
  await expect(hint).toBeHidden();
});

test("a second tap lets go of a cell", async ({ page }) => {
  await open(page, EASY);
  for (const count of [1, 0, 1]) {
    await touch(page, cell(page, "r1c1"));
    await expect(page.getByRole("gridcell", { selected: true })).toHaveCount(count);
  }
  await touch(page, page.getByRole("heading", { level: 1 }));
  await expect(page.getByRole("gridcell", { selected: true })).toHaveCount(0);
});

test("a full grid is called wrong only while it is, and the result can be shared", async ({ page, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await open(page, SMALL);
  await rated(page);
  await write(page, "r1c2", "3");
  await finishSmall(page);
  const complaint = page.getByRole("main").getByText("The grid is full, but");
  await expect(complaint).toBeVisible();
  await select(page, "r1c2");
  await touch(page, digitKey(page, "2"));
  await expect(review(page)).toContainText("with no help");
  await expect(page.getByText("The grid is full, but")).toHaveCount(0);
  await expect(review(page)).toContainText("A cell's tint is its time");
  await button(page, "Share result").click();
  await expect(page.getByText("Your result is copied")).toBeVisible();
  const text = await page.evaluate(() => navigator.clipboard.readText());
  expect(text.split("\n")).toEqual(["Lucidoku: Easy 4×4", expect.stringMatching(/^Solved in 0:\d\d, with no help\.$/), page.url()]);
});

test("How to play explains the rating @once", async ({ page }) => {
  await open(page, EASY);
  await rated(page);
  await fromMenu(page, "How to play");
  await expect(page.getByRole("dialog")).toContainText(/rated SE \d\.\d\. That is the Sudoku Explainer scale/);
});
