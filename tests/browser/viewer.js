// A reader's actions in the viewer of a step.

import { button, expect } from "./support.js";

export const currentLine = (page) => page.locator(".current-line");

/** Turns the lines to the last, and calls `look` at each. Gives their words. */
export async function readToTheEnd(page, look = async () => {}) {
  const [next, lines] = [button(page, "Next line"), []];
  await expect(currentLine(page)).toBeVisible();
  for (;;) {
    lines.push(await currentLine(page).textContent());
    await look(lines.at(-1));
    if ((await next.count()) === 0 || (await next.isDisabled())) return lines;
    // By its own click, which scrolls nothing into view on the reader's behalf.
    await next.evaluate((it) => it.click());
    await expect(currentLine(page)).not.toHaveText(lines.at(-1));
  }
}
