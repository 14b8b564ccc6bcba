// An office for one test: an empty folder, `jidar serve` in it, and a browser on its page.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join, resolve } from "node:path";
import { after } from "node:test";

import { edited } from "./cells.js";
import { ROOT, launchChromium, save, serve } from "./programs.js";

const JIDAR = resolve(ROOT, process.env.JIDAR ?? join(process.env.CARGO_TARGET_DIR ?? "target", "debug/jidar"));

const browser = await launchChromium();
after(() => browser.close());

/**
 * The test fails if the page throws, breaks its policy, or asks anything of another address.
 * @param {import("node:test").TestContext} test
 * @param {{samples?: string[], words?: string[], english?: boolean}} options
 */
export async function office(test, { samples = [], words = [], english = true } = {}) {
  const folder = fs.mkdtempSync(join(tmpdir(), "jidar-"));
  const path = (name) => join(folder, name);
  for (const name of samples) fs.copyFileSync(join(ROOT, "samples", name), path(name));
  // In place of the desktop's opener, which would start Excel.
  fs.writeFileSync(path("xdg-open"), `#!/bin/sh\necho "$1" >> '${path("opened")}'\n`, { mode: 0o755 });
  const env = { ...process.env, PATH: folder + delimiter + process.env.PATH };
  const { server, address } = await serve(JIDAR, words, { cwd: folder, env });
  const context = await browser.newContext({ viewport: { width: 1366, height: 768 } });
  const faults = [];
  test.after(async () => {
    await context.close();
    server.kill();
    fs.rmSync(folder, { recursive: true });
    assert.deepEqual(faults, []);
  });

  context.setDefaultTimeout(90_000);
  context.on("weberror", (error) => faults.push(error.error().stack));
  context.on("console", (message) => /Content Security|Trusted/.test(message.text()) && faults.push(message.text()));
  const page = await context.newPage();
  page.on("request", (request) => request.url().startsWith(address.split("?")[0]) || faults.push(request.url()));
  if (english) await context.addInitScript(() => localStorage.language ?? (localStorage.language = '"en"'));
  await page.goto(address);

  return {
    page,
    server,
    path,
    save: (name, bytes) => save(path(name), bytes),
    jidar: (...command) => execFileSync(JIDAR, command, { cwd: folder, encoding: "utf8" }),
    /** Each change is a sheet, a column's heading, a row's number and a value. */
    edit: (name, ...changes) => save(path(name), edited(fs.readFileSync(path(name)), changes)),
    verdict: (key) => page.locator(`.screen:not(.stale) [data-verdict=${key}]`).waitFor(),
  };
}

/**
 * Without the marks of direction, and those at which a line may break.
 * @param {import("playwright-core").Locator} locator
 */
export async function textOf(locator) {
  return (await locator.innerText()).replace(/[\u2060-\u2069\u200b]/g, "").replace(/\s+/g, " ");
}

/** Waits for something that is not on the page. */
export async function until(holds) {
  for (let tries = 0; !holds(); tries++) {
    assert(tries < 300, `It never came true: ${holds}`);
    await new Promise((resolve) => setTimeout(resolve, 50));
  }
}
