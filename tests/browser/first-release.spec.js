// first-release/ holds what the first release stored, exported, linked and showed after some play.
// Those files are never made again.

import fs from "node:fs";
import path from "node:path";
import { fromMenu } from "./game.js";
import { button, expect, test } from "./support.js";

const file = (name) => path.join(import.meta.dirname, "first-release", name);
const [storage, shown] = ["storage.json", "shown.json"].map((name) => JSON.parse(fs.readFileSync(file(name), "utf8")));

const spoken = (page) => page.getByRole("gridcell").evaluateAll((all) => all.map((it) => it.ariaLabel));
/** The cells that the player has written in, as they are spoken. */
const written = async (page) => (await spoken(page)).filter((it) => !/given|^empty, row \d+, column \d+$/.test(it));
const expectWritten = (page, cells) => expect.poll(() => written(page)).toEqual(cells);

async function expectAllKept(page) {
  await expect(page.getByRole("region", { name: "Statistics" })).toContainText(`Solved${shown.solved}`);
  await expect(page.getByRole("listitem")).toHaveCount(shown.listed);
  for (const { address, cells, undone } of shown.games) {
    await page.goto(address);
    await expectWritten(page, cells);
    for (const before of undone) {
      await button(page, "Undo").click();
      await expectWritten(page, before);
    }
  }
  await expect(page.locator("html")).toHaveCSS("color-scheme", "dark");
  await fromMenu(page, "Settings");
  for (const [name, checked] of Object.entries(shown.settings)) {
    await expect(page.getByRole("switch", { name })).toBeChecked({ checked });
  }
  await button(page, "Close").click();
  await button(page, "New game").click();
  await expect(page.getByRole("radio", { name: shown.size, exact: true })).toBeChecked();
}

test("the games and settings that the first release stored open whole @once", async ({ page }) => {
  await page.goto("./?view=games");
  await page.evaluate((storage) => Object.assign(localStorage, storage) && null, storage);
  await page.reload();
  await expectAllKept(page);
});

test("its export opens whole @once", async ({ page }) => {
  await page.goto("./?view=games");
  await page.getByLabel("Import").setInputFiles(file("export.json"));
  await expectAllKept(page);
});

test("its links open whole @once", async ({ page }) => {
  for (const { address, cells } of shown.links) {
    await page.goto(address);
    await expectWritten(page, cells);
  }
});

test("its keys write what they wrote @once", async ({ page }) => {
  const { address, presses } = shown.keys;
  await page.goto(address);
  await page.getByRole("gridcell").first().click();
  for (const { keys, cells } of presses) {
    for (const key of keys) await page.keyboard.press(key);
    await expectWritten(page, cells);
  }
});
