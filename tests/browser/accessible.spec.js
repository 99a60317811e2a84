import { EASY, finishSmall, fromMenu, notes, open, SMALL, STUCK } from "./game.js";
import { button, cell, expect, expectAccessible, test } from "./support.js";

test("a game can be won by keyboard, and each change is spoken @once", async ({ page }) => {
  await open(page, SMALL);
  const spoken = page.locator("[aria-live=polite]#spoken");
  await page.keyboard.press("ArrowDown");
  await page.keyboard.press("ArrowRight");
  await expect(cell(page, "r1c2")).toBeFocused();
  await expect(cell(page, "r1c2")).toHaveCSS("outline-style", "solid");
  await expect(page.locator("[role=gridcell][tabindex='0']")).toHaveCount(1);
  await page.keyboard.press("Shift+Digit3");
  await expect(spoken).toHaveText("empty, row 1, column 2, corner marks 3");
  await page.keyboard.press("h");
  await expect(spoken).toHaveText(/^Look at/);
  await page.keyboard.type("hhh");
  await expect(spoken).toHaveText(/^\d, row \d, column \d/);
  await finishSmall(page);
  await expect(spoken).toHaveText(/^Solved in/);
});

// Each width takes one theme, so that both are checked.
test("no screen of play breaks an axe-core rule", async ({ page, isMobile }) => {
  await page.emulateMedia({ colorScheme: isMobile ? "dark" : "light" });
  await open(page, STUCK);
  await button(page, "Hint").click();
  await button(page, "Tell me more").click();
  await button(page, "Show me").click();
  await expectAccessible(page);

  await open(page, SMALL);
  await notes(page, "Colour");
  await expectAccessible(page);
  await button(page, "Notes").click();
  for (const opener of ["New game", "Menu"]) {
    await button(page, opener).click();
    await expectAccessible(page);
    await page.keyboard.press("Escape");
    await expect(button(page, opener)).toBeFocused();
  }
  for (const item of ["Share", "Settings", "How to play"]) {
    await fromMenu(page, item);
    await expectAccessible(page);
    await page.keyboard.press("Escape");
  }
  await button(page, "New game").click();
  await button(page, "Daily puzzles").click();
  await expectAccessible(page);
  await page.keyboard.press("Escape");
  await finishSmall(page);
  await expect(page.getByText("Where the time went")).toBeVisible();
  await expectAccessible(page);
  await fromMenu(page, "Your games");
  await expectAccessible(page);
  await page.goto("./?view=enter&p=11..............");
  await button(page, "Play").click();
  await expect(page.getByRole("alert")).toBeVisible();
  await expectAccessible(page);
});

test("nothing is cut off at 320 px, or at 200% zoom @once", async ({ page }) => {
  await open(page, EASY);
  await button(page, "Hint").click();
  // 200% zoom in a window of 1280 by 800 gives the page 640 by 400.
  for (const [width, height] of [[320, 568], [640, 400]]) {
    await page.setViewportSize({ width, height });
    const cut = await page.locator("button:visible, a:visible, .choice span:visible, .board").evaluateAll((all) =>
      all
        .filter((it) => it.getBoundingClientRect().right > innerWidth || it.scrollWidth > it.clientWidth + 1)
        .map((it) => it.outerHTML),
    );
    expect(cut).toEqual([]);
  }
});

test("nothing moves when reduced motion is asked for @once", async ({ page }) => {
  await open(page, SMALL);
  await button(page, "Menu").click();
  await expect(page.getByRole("dialog")).toHaveCSS("animation-name", "none");
  await page.emulateMedia({ reducedMotion: "no-preference" });
  await expect(page.getByRole("dialog")).toHaveCSS("animation-name", "rise");
});
