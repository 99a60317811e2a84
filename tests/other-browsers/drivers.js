// Firefox and WebKit behind one small interface. Playwright drives only its own builds of them.

import { spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import net from "node:net";
import os from "node:os";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import puppeteer from "puppeteer-core";

/** Generous: on a busy machine WebKit takes over a minute to compile the network's worker. */
const PATIENCE = 300_000;

/**
 * @typedef {object} Driver
 * @property {(url: string) => Promise<unknown>} open
 * @property {(code: Function, ...args: unknown[]) => Promise<any>} run Calls a function in the page.
 * @property {(points: {x: number, y: number}[]) => Promise<unknown>} stroke Presses, moves and lets go.
 * @property {(keys: string) => Promise<unknown>} type
 * @property {() => Promise<unknown>} close
 */

/** Asks until the answer is truthy. An error counts as "not yet", since a page may be loading. */
export async function until(what, ask) {
  let failure;
  for (const deadline = Date.now() + PATIENCE; Date.now() < deadline; await sleep(100)) {
    const answer = await ask().catch((error) => void (failure = error));
    if (answer) return answer;
  }
  throw new Error(`waited in vain for ${what}`, { cause: failure });
}

/** @returns {Promise<Driver>} */
export async function firefox() {
  const browser = await puppeteer.launch({
    browser: "firefox",
    executablePath: process.env.FIREFOX,
    headless: true,
    timeout: PATIENCE,
    defaultViewport: { width: 500, height: 800 },
    // Puppeteer's own profile turns off updates, telemetry and safe browsing.
    extraPrefsFirefox: {
      "network.captive-portal-service.enabled": false,
      "network.connectivity-service.enabled": false,
      "ui.prefersReducedMotion": 1,
    },
  });
  const page = await browser.newPage();
  return {
    open: (url) => page.goto(url, { timeout: PATIENCE }),
    run: (code, ...args) => page.evaluate(code, ...args),
    async stroke([first, ...rest]) {
      await page.mouse.move(first.x, first.y);
      await page.mouse.down();
      for (const { x, y } of rest) await page.mouse.move(x, y);
      await page.mouse.up();
    },
    type: (keys) => page.keyboard.type(keys),
    close: () => browser.close(),
  };
}

async function freePort() {
  const server = net.createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

/** @returns {Promise<Driver>} */
export async function webkit() {
  const [port, home] = [await freePort(), fs.mkdtempSync(path.join(os.tmpdir(), "lucidoku-"))];
  const settings = path.join(home, ".config/gtk-3.0");
  fs.mkdirSync(settings, { recursive: true });
  // No animation and no compositing, as both are slow in software.
  fs.writeFileSync(path.join(settings, "settings.ini"), "[Settings]\ngtk-enable-animations=0\n");
  const env = { PATH: process.env.PATH, HOME: home, TMPDIR: home, NO_AT_BRIDGE: "1", WEBKIT_DISABLE_COMPOSITING_MODE: "1" };
  const command = ["--auto-servernum", "--server-args=-screen 0 1024x1024x24", "WebKitWebDriver", `--port=${port}`];
  // In a group of its own, so that the display and the browser end with it.
  const driver = spawn("xvfb-run", command, { env, detached: true, stdio: "ignore" });
  const ended = once(driver, "exit");
  const close = async () => {
    if (driver.exitCode === null) process.kill(-driver.pid);
    await ended;
    fs.rmSync(home, { recursive: true, force: true, maxRetries: 10 });
  };
  const ask = async (method, route, body) => {
    const request = { method, body: JSON.stringify(body), signal: AbortSignal.timeout(PATIENCE) };
    const { value } = await (await fetch(`http://127.0.0.1:${port}${route}`, request)).json();
    if (value?.error) throw new Error(`${value.error}: ${value.message}`);
    return value;
  };
  const start = async () => {
    await until("WebKit's driver", () => ask("GET", "/status"));
    return (await ask("POST", "/session", { capabilities: {} })).sessionId;
  };
  const session = await start().catch(async (error) => Promise.reject((await close(), error)));
  const tell = (route, body) => ask(body ? "POST" : "GET", `/session/${session}/${route}`, body);
  const act = (type, actions) => tell("actions", { actions: [{ type, id: type, actions }] });
  const move = ({ x, y }) => ({ type: "pointerMove", x: Math.round(x), y: Math.round(y) });
  return {
    open: (url) => tell("url", { url }),
    run: (code, ...args) => tell("execute/sync", { script: `return (${code})(...arguments)`, args }),
    stroke: ([first, ...rest]) =>
      act("pointer", [move(first), { type: "pointerDown", button: 0 }, ...rest.map(move), { type: "pointerUp", button: 0 }]),
    type: (keys) => act("key", [...keys].flatMap((value) => [{ type: "keyDown", value }, { type: "keyUp", value }])),
    close,
  };
}
