import fs from "node:fs";
import path from "node:path";
import { EASY, fromMenu, open, showSolution, SMALL, storageKey, write } from "./game.js";
import { button, cell, expect, expectBoard, link, test } from "./support.js";

test("a closed tab loses nothing, undo history included @once", async ({ page, context }) => {
  await open(page, EASY);
  await write(page, "r1c1", "5");
  await write(page, "r1c2", "2");
  await button(page, "Undo").click();
  await page.close();

  const again = await context.newPage();
  await again.goto("./");
  await expectBoard(again, `5${EASY.slice(1)}`);
  await button(again, "Redo").click();
  await expectBoard(again, `52${EASY.slice(2)}`);
  await button(again, "Undo").click({ clickCount: 2 });
  await expectBoard(again, EASY);
});

test("several games are in progress, and the solver leaves them alone @phone", async ({ page }) => {
  await open(page, EASY);
  await write(page, "r1c1", "3");
  await showSolution(page);
  await link(page, "Play").click();
  await expectBoard(page, `3${EASY.slice(1)}`);
  await open(page, SMALL);
  await write(page, "r1c2", "2");
  await fromMenu(page, "Your games");
  await expect(page.getByRole("listitem")).toHaveCount(2);
  await page.getByRole("link", { name: /9×9/ }).click();
  await expectBoard(page, `3${EASY.slice(1)}`);
});

test("two tabs on one game build on each other's moves @once", async ({ page, context }) => {
  const other = await context.newPage();
  await open(page, EASY);
  await open(other, EASY);
  await write(page, "r1c1", "5");
  await expect(cell(other, "r1c1")).toHaveText("5");
  await write(other, "r1c2", "2");
  await expectBoard(page, `52${EASY.slice(2)}`);
});

test("two tabs that move at the same instant keep both games @once", async ({ page }) => {
  await open(page, EASY);
  await write(page, "r1c1", "5");
  await page.waitForFunction((key) => localStorage[key].includes("place 5 r1c1"), storageKey(EASY));
  // What the other tab would have saved, not having seen that move.
  await page.evaluate((key) => {
    localStorage[key] = localStorage[key].replace("place 5 r1c1", "place 7 r2c1");
  }, storageKey(EASY));
  await write(page, "r1c2", "2");
  await expect(page).toHaveURL(/game=2/);
  await page.reload();
  await expectBoard(page, `52${EASY.slice(2)}`);
  await page.goto(`./?p=${EASY}`);
  await expectBoard(page, `${EASY.slice(0, 9)}7${EASY.slice(10)}`);
});

test("an export restores games and settings, and importing overwrites nothing @phone", async ({ page }) => {
  await open(page, EASY);
  await write(page, "r1c1", "5");
  await fromMenu(page, "Settings");
  await page.getByRole("switch", { name: "Digit first" }).check();
  await button(page, "Close").click();
  await fromMenu(page, "Your games");
  const [download] = await Promise.all([page.waitForEvent("download"), button(page, "Export").click()]);
  const buffer = fs.readFileSync(await download.path());
  expect(JSON.parse(buffer).version).toBe(1);

  await page.evaluate(() => localStorage.clear());
  await open(page, EASY);
  await write(page, "r1c2", "2");
  await fromMenu(page, "Your games");
  const upload = (buffer) => page.getByLabel("Import").setInputFiles({ name: "games.json", mimeType: "", buffer });
  for (let count = 0; count < 2; count++) {
    await upload(buffer);
    await expect(page.getByRole("listitem")).toHaveCount(2);
  }
  await upload(buffer.subarray(0, 100));
  await expect(page.getByRole("alert")).toContainText("not imported: it is damaged");
  await page.goto(`./?p=${EASY}&game=2`);
  await expectBoard(page, `5${EASY.slice(1)}`);
  await fromMenu(page, "Settings");
  await expect(page.getByRole("switch", { name: "Digit first" })).toBeChecked();
});

test("an export of version 1 opens whole @once", async ({ page }) => {
  await page.goto("./?view=games");
  await page.getByLabel("Import").setInputFiles(path.join(import.meta.dirname, "../../shared/inner/src/game/export-1.json"));
  await page.getByRole("link", { name: /^Daily/ }).click();
  await expectBoard(page, "1234.4..2..3..2.");
  await expect(cell(page, "r4c1")).toHaveAccessibleName(/candidates 3 4, corner marks 4$/);
  await expect(page.locator("html")).toHaveCSS("color-scheme", "dark");
  await button(page, "Redo").click();
  await expectBoard(page, SMALL);
});

test("a link carries a position with its marks, beside the reader's own game @once", async ({ page }) => {
  await open(page, EASY);
  await write(page, "r1c1", "5");
  await cell(page, "r3c2").click();
  for (const keys of ["Shift+Digit2", "Control+Digit9", "Control+Shift+Digit2"]) await page.keyboard.press(keys);
  await fromMenu(page, "Share");
  await expect(page.getByRole("textbox", { name: "Link to the puzzle" })).toHaveValue(page.url());
  const address = await page.getByRole("textbox", { name: "Link with your" }).inputValue();
  await page.keyboard.press("Escape");
  await write(page, "r1c2", "2");

  await page.goto(address);
  await expectBoard(page, `5${EASY.slice(1)}`);
  await expect(cell(page, "r3c2")).toHaveAccessibleName(/corner marks 2, centre marks 9, green$/);
  await page.goBack();
  await expectBoard(page, `52${EASY.slice(2)}`);
});

test("a puzzle is saved in another program's format @once", async ({ page }) => {
  await open(page, EASY);
  await fromMenu(page, "Share");
  await page.getByRole("combobox").selectOption("One line, with 0 for a blank");
  const [download] = await Promise.all([page.waitForEvent("download"), button(page, "Save").click()]);
  expect(download.suggestedFilename()).toBe("puzzle.sdm");
  expect(fs.readFileSync(await download.path(), "utf8")).toBe(`${EASY.replaceAll(".", "0")}\n`);
});

test("the board prints alone, on one page @once", async ({ page }) => {
  await open(page, EASY);
  await page.emulateMedia({ media: "print", colorScheme: "dark" });
  await expect(page.getByRole("button")).toHaveCount(0);
  await expect(page.getByRole("link")).toHaveCount(0);
  await expect(cell(page, "r1c3")).toHaveCSS("color", "rgb(0, 0, 0)");
  expect((await page.pdf({ format: "A4" })).toString("latin1").match(/\/Type \/Page\b/g)).toHaveLength(1);
});
