// Times the page from a save to its new verdict and plan, and follows its memory: node benches/page.js PATH-TO-JIDAR
// It needs Chromium and `npm ci`.

import { execFileSync } from "node:child_process";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";

import { edited } from "../tests/browser/cells.js";
import { ROOT, launchChromium, save, serve } from "../tests/browser/programs.js";

const SAVES = 100;

/** In the page: gives the time of the first frame after the next result. */
function nextResult() {
  const screen = document.querySelector(".screen");
  window.shown = new Promise((done) => {
    const observer = new MutationObserver(() => {
      if (screen.classList.contains("stale")) return;
      observer.disconnect();
      requestAnimationFrame(() => setTimeout(() => done(Date.now())));
    });
    observer.observe(screen, { attributeFilter: ["class"] });
  });
}

if (process.argv.length !== 3) {
  console.error("usage: node benches/page.js PATH-TO-JIDAR");
  process.exit(2);
}
const folder = fs.mkdtempSync(join(tmpdir(), "jidar-"));
const [workbook, sample] = [join(folder, "block.xlsx"), fs.readFileSync(join(ROOT, "samples/block-building.xlsx"))];
save(workbook, sample);
const browser = await launchChromium();
const { server, address } = await serve(resolve(process.argv[2]), [workbook], { cwd: folder });
try {
  const page = await browser.newPage({ viewport: { width: 1366, height: 768 } });
  await page.goto(address);
  await page.locator(".tag.of-wall:visible").first().click();
  const [seconds, megabytes] = [[], []];
  for (let count = 1; count <= SAVES; count++) {
    const bytes = edited(sample, [["Storeys", "Height", 2, 3 + count / 1000]]);
    await page.locator(".member:not([aria-busy]) .loads").waitFor();
    await page.evaluate(nextResult);
    const start = Date.now();
    save(workbook, bytes);
    seconds.push(((await page.evaluate(() => window.shown)) - start) / 1000);
    megabytes.push(Number(execFileSync("ps", ["-o", "rss=", "-p", `${server.pid}`], { encoding: "utf8" })) / 1024);
  }
  seconds.sort((a, b) => a - b);
  const [median, slow] = [0.5, 0.95].map((share) => seconds[share * SAVES].toFixed(2));
  const [early, late] = [megabytes.slice(10, 20), megabytes.slice(-10)].map((some) => Math.max(...some).toFixed(0));
  console.log(`From a save to the page: ${median} s at the median, and ${slow} s at the 95th percentile.`);
  console.log(`The program holds ${early} MB at saves 11 to 20, and ${late} MB at the last ten of ${SAVES}.`);
} finally {
  server.kill();
  await browser.close();
  fs.rmSync(folder, { recursive: true });
}
