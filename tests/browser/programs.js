// Starts the browser and the program, and saves as Excel does.

import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import * as fs from "node:fs";
import { delimiter, join, resolve } from "node:path";
import { createInterface } from "node:readline";

import { chromium } from "playwright-core";

export const ROOT = resolve(import.meta.dirname, "../..");

export function launchChromium() {
  const onPath = process.env.PATH.split(delimiter).map((folder) => join(folder, "chromium"));
  const executablePath = process.env.CHROMIUM ?? onPath.find(fs.existsSync);
  assert(executablePath, "Install Chromium, or give its path in CHROMIUM.");
  return chromium.launch({ executablePath, args: ["--disable-gpu", "--disable-quic"] });
}

export async function serve(jidar, words, options) {
  const server = spawn(jidar, ["serve", "--no-browser", ...words], {
    ...options,
    stdio: ["ignore", "pipe", "inherit"],
  });
  const { value: address } = await createInterface(server.stdout)[Symbol.asyncIterator]().next();
  assert(address, "The program gave no address.");
  return { server, address };
}

/** To another name, which then takes the workbook's. */
export function save(path, bytes) {
  fs.writeFileSync(`${path}.tmp`, bytes);
  fs.renameSync(`${path}.tmp`, path);
}
