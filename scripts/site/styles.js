// Joins the style sheets into one that every supported browser can read.

import { transform } from "lightningcss";
import fs from "node:fs";
import path from "node:path";

const version = (/** @type {number} */ major, minor = 0) => (major << 16) | (minor << 8);

/** The oldest that run the wasm and its workers. They lack `light-dark()` and nesting. */
const BROWSERS = { chrome: version(111), firefox: version(121), safari: version(16, 4), ios_saf: version(16, 4) };

export function styleSheet(/** @type {string[]} */ files) {
  const lower = (/** @type {string} */ file) =>
    transform({ filename: path.basename(file), code: fs.readFileSync(file), targets: BROWSERS, minify: true }).code;
  return files.map(lower).join("\n");
}
