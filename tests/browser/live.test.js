import assert from "node:assert/strict";
import * as fs from "node:fs";
import { test } from "node:test";

import { office, textOf } from "./office.js";

async function withExample(t, name = "house.xlsx") {
  const here = await office(t);
  here.jidar("template", "--example", "--lang", "en", "-o", name);
  await here.page.getByRole("textbox").fill(`"${here.path(name)}"`);
  await here.page.keyboard.press("Enter");
  await here.verdict("pass");
  return here;
}

test("the page follows each save, keeps its place, and says what changed", async (t) => {
  const { page, edit, verdict } = await withExample(t);
  await page.getByRole("button", { name: "Storey F1", exact: true }).click();
  await page.locator(".tag", { hasText: "X2" }).click();
  await page.getByRole("heading", { name: "Wall X2, storey F1" }).waitFor();
  await page.getByRole("button", { name: "Zoom in" }).click();
  const view = () => page.locator(".surface > svg > g").getAttribute("transform");
  const before = await view();

  // The check is held back, to see the page meanwhile.
  let release;
  const held = new Promise((resolve) => (release = resolve));
  await page.route("**/ask", async (route) => {
    if (route.request().postDataJSON().ask === "check") await held;
    await route.continue();
  });
  edit("house.xlsx", ["Walls", "Thickness", 3, 12]);
  await page.locator(".stale").getByText("The workbook has changed").waitFor();
  release();
  await verdict("fail");
  assert.equal(await view(), before);
  await page.locator(".member > header > .sign.fail").waitFor();
  assert.equal(await textOf(page.locator(".member h2")), "Wall X2, storey F1");
  assert.match(await textOf(page.locator(".changes")), /Worse \d+.*The verdict was: Every check passes.*X2/);
  assert(await page.locator(".tag", { hasText: "X2" }).getByRole("img", { name: "Fails" }).isVisible());
  await page.locator(".task", { hasText: "X2" }).locator(".remedies", { hasText: "Walls!" }).first().waitFor();

  edit("house.xlsx", ["Walls", "Thickness", 3, 25]);
  await verdict("pass");
  assert.match(await textOf(page.locator(".changes")), /Better \d+.*The verdict was: Fails/);
});

test("from the keyboard, a failure leads to its place and its working, and back", async (t) => {
  const { page, edit, verdict } = await withExample(t);
  edit("house.xlsx", ["Strip footings", "Width", 2, 30]);
  await verdict("fail");
  const first = page.locator(".todo-fail .head").first();
  for (let tabs = 0; !(await first.evaluate((head) => head === document.activeElement)); tabs++) {
    assert(tabs < 12);
    await page.keyboard.press("Tab");
  }
  const ratio = await textOf(first.locator(".ratio"));
  await page.keyboard.press("Enter");
  await page.getByRole("button", { name: "Footings", pressed: true }).waitFor();
  assert.match(
    await textOf(page.locator(".step.fail", { hasText: ratio })),
    /B = 30 cm < t \+ 20 cm = 25 cm \+ 20 cm = 45 cm/,
  );
  assert.match(await textOf(page.locator(".member")), /^Footing of wall \w+ .*Loads .*dead load [\d.]+ \w+/);
  assert.equal(await page.locator(".halo .glow").count(), 1);
  await page.keyboard.press("Escape");
  assert(await page.locator(".member").isHidden());
  assert(await first.evaluate((head) => head === document.activeElement));

  const view = () => page.locator(".surface > svg > g").getAttribute("transform");
  await page.locator(".surface").press("0");
  const views = [await view()];
  for (const key of ["+", "ArrowLeft", "0"]) views.push(await page.keyboard.press(key).then(view));
  assert.deepEqual([new Set(views).size, views[3]], [3, views[0]]);
});

test("a pier and a slab show their own loads and checks", async (t) => {
  const { page } = await withExample(t);
  await page.locator("[data-pick$=X1][data-pier='2']").click({ position: { x: 10, y: 4 } });
  await page.getByRole("heading", { name: "Wall X1, storey G, pier 2" }).waitFor();
  assert(await page.getByRole("img", { name: "Elevation" }).isVisible());
  await page.locator(".member [data-key=compression]").click();
  await page.locator(".working .fraction").first().waitFor();
  assert.match(await textOf(page.locator(".working")), /^(?!.*strip [13]).*strip 2/);

  await page.getByRole("combobox", { name: "Pick a member" }).selectOption("Slab\nG\nST");
  await page.getByRole("heading", { name: "Slab ST, storey G" }).waitFor();
  assert.match(await textOf(page.locator(".loads")), /live load [\d.]+/);
});

test("missing floor and a fault of the input are marked on the plan", async (t) => {
  const { page, edit, verdict } = await withExample(t);
  edit(
    "house.xlsx",
    ["Slabs", "From storey", 2, "F1"],
    ["Slabs", "To storey", 2, "F1"],
    ...["ID", "From storey", "To storey", "Span", "Thickness", "Use"].map((heading) => ["Slabs", heading, 4, null]),
  );
  await page.locator(".surface .is-missing").nth(2).waitFor();
  assert.equal(await page.locator("[data-verdict=pass]").count(), 0);
  await page.locator(".todo-needs-input").waitFor();

  edit("house.xlsx", ["Openings", "Position", 2, 8.5]);
  await verdict("invalid");
  await page.locator(".fault").click();
  assert.match(await textOf(page.locator(".task.error", { has: page.locator("[aria-current]") })), /Openings!\w2/);
});

test("a broken or missing file shows its message, and the page goes on", async (t) => {
  const { page, path, save, verdict } = await withExample(t);
  const good = fs.readFileSync(path("house.xlsx"));
  save("house.xlsx", good.subarray(0, 3000));
  await verdict("invalid");
  assert.match(await textOf(page.locator(".todo-error")), /damaged/);
  assert.equal(await page.locator(".surface .shape").count(), 0);
  fs.rmSync(path("house.xlsx"));
  await page.getByText("The file does not exist.").waitFor();
  save("house.xlsx", good);
  await verdict("pass");

  for (const name of ["broken.pdf", "broken.dxf", "notes.txt"]) {
    save(name, "not what its name says");
    await page.getByRole("button", { name: "jidar" }).click();
    await page.locator(".files .row").first().waitFor();
    await page.getByRole("textbox").fill(path(name));
    await page.keyboard.press("Enter");
    assert.match(await textOf(page.getByRole("alert")), new RegExp(`${name}: \\w+`));
  }
});

test("markup in a name stays text", async (t) => {
  const markup = "<img src=x onerror=alert(1)>";
  const { page, edit } = await withExample(t, `${markup}.xlsx`);
  edit(
    `${markup}.xlsx`,
    ["Project", "Value", 2, markup],
    ["Walls", "ID", 6, "<b>&amp;"],
    ["Openings", "Wall", 9, "<b>&amp;"],
  );
  await page.locator(".tag", { hasText: "<b>&amp;" }).click();
  await page.getByRole("heading", { name: "Wall <b>&amp;, storey G" }).waitFor();
  assert.equal(await textOf(page.locator("h1")), `${markup}.xlsx`);
  assert.equal(await textOf(page.locator(".project")), markup);
  assert.equal(await page.locator("img:not([src='icon.svg']), .tag b, h2 b").count(), 0);
});

test("when the program stops, the page says so and its result is stale", async (t) => {
  const { page, server } = await withExample(t);
  server.kill();
  await page.locator(".stale .verdict").waitFor();
  assert.match(await textOf(page.getByRole("alert").first()), /jidar has stopped/);
});
