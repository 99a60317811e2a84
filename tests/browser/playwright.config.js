import { defineConfig } from "@playwright/test";
import { launchOptions } from "./browser.js";

export default defineConfig({
  outputDir: "../../target/browser-tests",
  fullyParallel: true,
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
  // A test with @once in its title does not depend on the width, and runs on the desktop alone.
  projects: [
    { name: "desktop", use: { viewport: { width: 1280, height: 800 } } },
    {
      name: "phone",
      grepInvert: /@once/,
      use: { viewport: { width: 390, height: 664 }, hasTouch: true, isMobile: true },
    },
  ],
});
