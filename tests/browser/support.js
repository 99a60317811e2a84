import AxeBuilder from "@axe-core/playwright";
import { test as base, expect } from "@playwright/test";
import fs from "node:fs";
import path from "node:path";
import { serve } from "../../scripts/site/serve.js";

export { expect };

export const DIST = path.join(import.meta.dirname, "../../dist");
export const SUB_PATH = "/some/sub-path/";

/** Serves dist/ from a sub-path, and fails a test whose page throws, breaks the policy or asks another host. */
export const test = base.extend({
  site: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
    async ({}, use) => {
      const site = await serve(DIST, { base: SUB_PATH, gzip: false });
      await use(site);
      site.close();
    },
    { scope: "worker" },
  ],
  baseURL: ({ site }, use) => use(site.url),
  /** A test that causes a fault on purpose empties this list before it ends. */
  faults: [
    async ({ context }, use) => {
      const faults = [];
      context.on("weberror", (error) => faults.push(error.error().message));
      context.on("console", (message) => {
        if (/Content Security Policy|panicked/.test(message.text())) faults.push(message.text());
      });
      context.on("request", (request) => {
        if (!/^(blob:)?http:\/\/localhost:/.test(request.url())) faults.push(`asked for ${request.url()}`);
      });
      await use(faults);
      expect(faults).toEqual([]);
    },
    { auto: true },
  ],
});

export const button = (page, name) => page.getByRole("button", { name, exact: true });
export const link = (page, name) => page.getByRole("link", { name, exact: true });

/** A cell by its name, such as r3c7. */
export const cell = (page, name) => page.locator(`[role=gridcell][data-cell=${name}]`);

/** The board as a puzzle line. */
export async function boardLine(page) {
  const texts = await page.locator("[role=grid] [role=gridcell]").allTextContents();
  return texts.map((text) => text || ".").join("");
}

export async function expectBoard(page, line) {
  await expect.poll(() => boardLine(page)).toBe(line);
}

/** No axe-core violation, and nothing that makes the page scroll sideways. */
export async function expectAccessible(page) {
  // Describing each node that passes would take longer than the checks do.
  const { violations } = await new AxeBuilder({ page }).setLegacyMode().options({ resultTypes: ["violations"] }).analyze();
  const found = violations.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`));
  expect(found).toEqual([]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(page.viewportSize().width);
}

/** The file that a button saves, with a character for each byte. */
export async function saved(page, name) {
  const [download] = await Promise.all([page.waitForEvent("download"), button(page, name).click()]);
  return fs.readFileSync(await download.path(), "latin1");
}

/** Pastes text onto whatever has the focus, as Ctrl+V does. */
export async function paste(page, text) {
  await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
  await page.evaluate((text) => navigator.clipboard.writeText(text), text);
  await page.keyboard.press("ControlOrMeta+V");
}
