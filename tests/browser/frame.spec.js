import { button, expect, expectAccessible, expectBoard, link, test } from "./support.js";

const SMALL = "1..4.4..2..3..2.";

test("a link opens its puzzle on one grid, with Solve in view", async ({ page }) => {
  await page.goto(`./?p=${SMALL}`);
  await expectBoard(page, SMALL);
  await expect(page.getByRole("grid")).toHaveCount(1);
  await expect(button(page, "Solve")).toBeInViewport();
  await expectAccessible(page);
});

test("Back and Forward move between screens", async ({ page }) => {
  await page.goto(`./?p=${SMALL}`);
  await link(page, "Learn").click();
  await expect(page).toHaveTitle(/Learn/);
  await page.goBack();
  await expectBoard(page, SMALL);
  await page.goForward();
  await expect(link(page, "Learn")).toHaveAttribute("aria-current", "page");
});
