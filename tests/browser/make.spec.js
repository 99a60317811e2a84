import fs from "node:fs";
import { boardLine, button, cell, expect, expectAccessible, link, test } from "./support.js";

const field = (page, name) => page.getByRole("textbox", { name, exact: true });
const list = (page, name) => page.getByRole("combobox", { name, exact: true });
const unfold = (page, name) => page.getByText(name, { exact: true }).click();
const made = (page) => page.getByRole("region", { name: "Your puzzles" }).getByRole("listitem");

async function saved(page, name) {
  const [download] = await Promise.all([page.waitForEvent("download"), button(page, name).click()]);
  return fs.readFileSync(await download.path(), "latin1");
}

test("an order is made, saved in each way, and played", async ({ page, isMobile }) => {
  await page.emulateMedia({ colorScheme: isMobile ? "dark" : "light" });
  await page.goto("./?view=make");
  await field(page, "How many").fill("3");
  await list(page, "Level").selectOption("Medium");
  await list(page, "Symmetry").selectOption("Half turn");
  await button(page, "Make puzzles").click();
  await expect(made(page).filter({ hasText: "Medium" })).toHaveCount(3);

  await unfold(page, "Export for another program");
  const lines = (await saved(page, "Save the file")).trim().split("\n");
  expect(new Set(lines).size).toBe(3);
  const layout = [...lines[0].replace(/\d/g, "x")];
  expect(layout).toEqual(layout.toReversed());

  await unfold(page, "Title and layout");
  await field(page, "Title").fill("Class <4>");
  await page.getByRole("switch", { name: /QR codes/ }).check();
  expect(await saved(page, "Save a PDF booklet")).toMatch(/^%PDF/);
  expect(await saved(page, "Save puzzle 2 as SVG")).toContain("Class &lt;4");
  await expectAccessible(page);

  await link(page, "Play puzzle 1").click();
  await expect.poll(() => boardLine(page)).toBe(lines[0]);
  await page.goBack();
  await expect(made(page)).toHaveCount(3);
});

test("clues go where they are drawn, and a seed repeats @once", async ({ page }) => {
  await page.goto("./?view=make");
  await field(page, "How many").fill("1");
  await unfold(page, "Seed and time limit");
  await field(page, "Seed").fill("1");
  await unfold(page, "Clues and pattern");
  await page.getByRole("switch", { name: "Draw where the clues go" }).check();
  await button(page, "Heart").click();
  await cell(page, "r5c5").click();
  const drawn = await page.getByRole("gridcell").evaluateAll((all) => all.map((it) => it.ariaLabel.endsWith("clue")));
  expect(drawn.filter(Boolean)).toHaveLength(37);
  const order = async () => {
    await button(page, "Make puzzles").click();
    await expect(page.locator("#spoken")).toContainText("1 puzzle made");
    await expect(page.getByRole("progressbar")).toHaveCount(0);
    return new URL(await link(page, "Play puzzle 1").getAttribute("href"), page.url()).searchParams.get("p");
  };
  const puzzle = await order();
  expect([...puzzle].map((symbol) => symbol !== ".")).toEqual(drawn);
  expect(await order()).toBe(puzzle);
  await expectAccessible(page);
});

test("an impossible order is refused, and an unlikely one keeps what it found @once", async ({ page }) => {
  await page.clock.install();
  await page.goto("./?view=make");
  await field(page, "How many").fill("lots");
  await button(page, "Make puzzles").click();
  await expect(page.getByRole("alert")).toContainText("“How many” takes a number");
  await field(page, "How many").fill("500");
  await unfold(page, "Clues and pattern");
  await field(page, "Most clues").fill("16");
  await button(page, "Make puzzles").click();
  await expect(page.getByRole("alert")).toContainText(/cannot be made.*17/);

  await field(page, "Most clues").fill("17");
  await button(page, "Make puzzles").click();
  await expect(page.getByRole("progressbar")).toBeVisible();
  await button(page, "Stop").click();
  await expect(page.getByRole("alert")).toContainText("Stopped with");

  await field(page, "Most clues").fill("");
  await list(page, "Level").selectOption("Extreme");
  await unfold(page, "Seed and time limit");
  await field(page, "Seed").fill("1");
  await field(page, "Time limit, in seconds").fill("3600");
  await button(page, "Make puzzles").click();
  await expect(made(page).first()).toBeVisible();
  await page.clock.fastForward("01:00:00");
  await expect(page.getByRole("alert")).toContainText(/time limit was reached with \d+ of 500 puzzles found. Those are kept/);
  await expect(made(page).first()).toContainText("Extreme");
});
