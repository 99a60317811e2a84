import { open } from "./game.js";
import { button, cell, expect, expectAccessible, test } from "./support.js";
import { currentLine, readToTheEnd } from "./viewer.js";

/** From `lucidoku generate --technique xy-chain --seed 7`. */
const CHAINED = "..53..81.....6.5..8.6..7..3.1.....6...87.....3....5..2.2..79........8.....1...49.";
/** A later puzzle of the same seed, as far as the singles take it. */
const KEYED = ".3....8.59.18.6473..8...6.28176.9..4245..8961369.14...593.82.461.496325......5..9";
/** Arto Inkala's, of 2012. */
const INKALA = "8..........36......7..9.2...5...7.......457.....1...3...1....68..85...1..9....4..";

const explanation = (page) => page.getByRole("region", { name: "Explanation" });
const steps = (page) => page.getByRole("region", { name: "The steps" });
const arrows = async (page) => (await page.locator(".board-lines .heads").getAttribute("d")).split("Z").length - 1;
const struckOut = (page) => page.getByRole("gridcell", { name: /is removed/ });

async function expectInView(page) {
  for (const part of [page.getByRole("grid"), currentLine(page), button(page, "Next line")]) {
    await expect(part).toBeInViewport({ ratio: 1 });
  }
  // Nor does the board, which sticks to the top, lie over the words.
  const [board, line] = [await page.getByRole("grid").boundingBox(), await currentLine(page).boundingBox()];
  expect(line.y >= board.y + board.height || line.x >= board.x + board.width).toBe(true);
}

test("a path opens with its outline, and a chain is read one link at a time", async ({ page }) => {
  await page.goto(`./?view=solve&p=${CHAINED}&path=1`);
  await expect(explanation(page)).toContainText(/SE \d\.\d\. .* up to step \d+, .* to the end\./);
  await expect(steps(page).getByText(/^Steps 1 to \d+/)).toBeVisible();
  await page.getByRole("switch", { name: /short path/ }).uncheck();
  await steps(page).getByRole("button", { name: /\. XY-chain/ }).first().click();
  const lines = await readToTheEnd(page, async (line) => {
    await expectInView(page);
    if (/^\d+\. /.test(line)) expect(await arrows(page)).toBe(line.startsWith("1. ") ? 1 : 2);
  });
  expect(lines.length).toBeGreaterThan(4);
  await expect(struckOut(page).first()).toBeVisible();
  await expectAccessible(page);

  const name = currentLine(page).locator(".name").first();
  await name.hover();
  const [, row, column] = /r(\d)c(\d)/.exec(await name.textContent());
  await expect(page.locator(".board-labels .rows .lit")).toHaveAttribute("data-number", row);
  await expect(page.locator(".board-labels .columns .lit")).toHaveAttribute("data-number", column);
});

test("a nested forcing chain is read with its inner arguments folded, or opened @phone", async ({ page }) => {
  await page.goto(`./?view=solve&p=${INKALA}&path=1&way=simplest`);
  await steps(page).getByRole("button", { name: /\. Nested forcing chain/ }).first().click({ timeout: 150_000 });
  const [, name, digit] = /^If (r\dc\d) is (\d)/.exec(await currentLine(page).textContent());
  await expect(page.locator(".tag.supposed")).toHaveCount(1);
  await expect(page.locator(".tag.dead-end")).toHaveCount(1);

  let hasOpened = false;
  const lines = await readToTheEnd(page, async (line) => {
    await expectInView(page);
    expect(await arrows(page)).toBeLessThan(9);
    await expect(struckOut(page)).toHaveCount(line.startsWith("So ") ? 1 : 0);
    if (!hasOpened && line.includes("Open these")) {
      hasOpened = true;
      await currentLine(page).getByRole("button").click();
      await expect(currentLine(page)).toContainText("Suppose also");
      await expectInView(page);
    }
  });
  expect(lines.filter((line) => /has no (place|candidate)/.test(line)).length).toBe(3);
  await expect(cell(page, name)).toHaveAccessibleName(new RegExp(`${digit} is removed`));
  await expectAccessible(page);
});

test("the search for a short path shows its start at once, and can be stopped", async ({ page }) => {
  await page.goto(`./?view=solve&p=${INKALA}&path=1`);
  await expect(button(page, "Stop")).toBeInViewport();
  await button(page, "Stop").click();
  await expect(page.getByRole("alert")).toContainText("stopped");
  await button(page, "Take the simplest path").click();
  await button(page, "Walk through the steps").click();
  await expect(currentLine(page)).toContainText(/r\dc\d/);
});

test("a digit leads to the steps that it rests on @once", async ({ page }) => {
  await page.goto(`./?view=solve&p=${CHAINED}&path=1`);
  const hard = steps(page).locator("> button").filter({ hasText: "≠" }).first();
  const number = Number.parseInt(await hard.textContent());
  await hard.click();
  const ground = page.getByRole("group", { name: "This rests on" }).getByRole("button", { name: `Step ${number} ` });
  for (let place = number + 1; (await ground.count()) === 0; place++) {
    await button(page, "Next step").click();
    await expect(explanation(page)).toContainText(`Step ${place} of`);
  }
  await expect(ground).toContainText(/removed \d.* from r\dc\d/);
  await ground.click();
  await expect(explanation(page)).toContainText(`Step ${number} of`);
});

test("a hint lights the place that it names, and offers the key step", async ({ page }) => {
  await open(page, KEYED);
  const hint = page.getByRole("region", { name: "Hint" });
  await button(page, "Hint").click();
  await expect(page.locator(".cell.heated").first()).toBeVisible();
  await button(page, "Key step").click();
  await expect(hint).toContainText(/This .* leaves only/);
  await button(page, "Show me").click();
  await expect(button(page, "Next line")).toBeVisible();
  const board = await page.getByRole("grid").boundingBox();
  await readToTheEnd(page, async () => {
    await expectInView(page);
    expect(await page.getByRole("grid").boundingBox()).toEqual(board);
  });
  await expectAccessible(page);
  await button(page, "Apply").click();
  await expect(hint).toBeHidden();
});
