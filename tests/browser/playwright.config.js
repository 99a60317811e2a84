import { defineConfig } from "@playwright/test";
import { availableParallelism } from "node:os";
import { launchOptions } from "./browser.js";

export default defineConfig({
  outputDir: "../../target/browser-tests",
  fullyParallel: true,
  // A test spends much of its time waiting, so the usual half of the cores would leave them idle.
  workers: Math.min(availableParallelism(), 8),
  forbidOnly: true,
  reporter: "list",
  // Generous, for a busy machine. Speed is measured by `./dev bench page`.
  timeout: 180_000,
  expect: { timeout: 45_000 },
  use: {
    launchOptions,
    actionTimeout: 45_000,
    // The offline tests allow it. Elsewhere it would download the network in every test.
    serviceWorkers: "block",
    reducedMotion: "reduce",
    screenshot: "only-on-failure",
  },
  // A test of layout runs at both widths. Any other has @once in its title, and runs on the desktop
  // alone; or @phone, where a finger or the narrow screen is the harder case.
  projects: [
    { name: "desktop", grepInvert: /@phone/, use: { viewport: { width: 1280, height: 800 } } },
    {
      name: "phone",
      grepInvert: /@once/,
      use: { viewport: { width: 390, height: 664 }, hasTouch: true, isMobile: true },
    },
  ],
});
