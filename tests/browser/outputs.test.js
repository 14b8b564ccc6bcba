import assert from "node:assert/strict";
import * as fs from "node:fs";
import { test } from "node:test";

import { office, textOf, until } from "./office.js";

test("a new example goes to its book and its other outputs, in Arabic", async (t) => {
  const { page, path, verdict, edit } = await office(t, { english: false });
  assert.equal(await page.locator("html").getAttribute("dir"), "rtl");
  await page.locator(".files .empty").waitFor();
  await page.getByRole("button", { name: "من المثال" }).click();
  await page.keyboard.press("Enter");
  await verdict("pass");
  assert.match(await textOf(page.locator(".verdict")), /جميع الاشتراطات المدروسة محققة/);

  const output = (name) => page.locator(`[data-output=${name}]`);
  for (const name of ["book", "checked", "drawings"]) {
    await output(name).getByRole("button", { name: "إعداد" }).click();
    await output(name).getByText("من آخر حفظ").waitFor();
  }
  for (const [name, link, file] of [
    ["book", "فتح", "بيت.pdf"],
    ["drawings", "PDF", "بيت.drawings.pdf"],
  ]) {
    const served = await fetch(
      await output(name)
        .getByRole("link", { name: link })
        .evaluate((link) => link.href),
    );
    assert.equal(served.headers.get("content-type"), "application/pdf");
    assert(Buffer.from(await served.arrayBuffer()).equals(fs.readFileSync(path(file))));
  }
  await output("checked").getByRole("button", { name: "فتح" }).click();
  await until(
    () => fs.existsSync(path("opened")) && fs.readFileSync(path("opened"), "utf8").includes("بيت.checked.xlsx"),
  );

  edit("بيت.xlsx", ["الجدران", "السماكة", 2, 30]);
  for (const name of ["book", "checked", "drawings"]) await output(name).getByText("أقدم من المصنف").waitFor();

  await output("book").getByRole("button", { name: "مطابقة" }).click();
  await page.locator(".verification .sign.pass").waitFor();
  await page.locator(".comparison .sign.warn").waitFor();
  assert.match(await textOf(page.locator(".comparison")), /X1.*25.*30/);

  await page.getByRole("button", { name: "English" }).click();
  assert.equal(await page.locator("html").getAttribute("dir"), "ltr");
  await page.getByRole("button", { name: "jidar" }).click();
  await page.getByRole("button", { name: /بيت\.pdf\s*Book/ }).waitFor();
  await page.getByRole("button", { name: "Register of books" }).click();
  await page.getByRole("button", { name: "Write the register" }).click();
  await page.getByText("Books: 1. Not read: 0.").waitFor();
  assert(fs.existsSync(path("books.register.xlsx")));
});

test("an edited output is kept, and the page says so", async (t) => {
  const { page, path, verdict } = await office(t, { samples: ["members.xlsx"], words: ["members.xlsx"] });
  fs.writeFileSync(path("members.checked.xlsx"), "the office's own");
  await verdict("pass");
  await page.getByText("There is no plan to show.").waitFor();
  await page.locator("[data-output=checked]").getByRole("button", { name: "Make" }).click();
  assert.match(await textOf(page.getByRole("dialog")), /kept as .*members\.checked\.kept\.xlsx/);
  assert.equal(fs.readFileSync(path("members.checked.kept.xlsx"), "utf8"), "the office's own");
});

test("a drawing's layer, unit and plans are picked on its picture", async (t) => {
  const { page, path, verdict } = await office(t, { samples: ["plan.dxf"] });
  await page.getByRole("button", { name: /plan\.dxf/ }).click();
  const storeys = page.getByRole("button", { name: "Found: storey" });
  await storeys.nth(1).waitFor();
  assert(await page.getByRole("checkbox", { name: "جدران" }).isChecked());
  assert.equal(await page.getByRole("combobox").inputValue(), "cm");

  const create = page.getByRole("button", { name: "Create the workbook" });
  await page.getByRole("combobox").selectOption("m");
  await page.getByText("No bearing wall was found").waitFor();
  assert(await create.isDisabled());
  await page.getByRole("combobox").selectOption("cm");
  await storeys.nth(1).waitFor();

  const axes = await page.locator("[data-layer=محاور] .reach").evaluate((line) => {
    const { x, y } = line.getPointAtLength(100).matrixTransform(line.getScreenCTM());
    return [x, y];
  });
  await page.mouse.click(...axes);
  await page.getByRole("checkbox", { name: "محاور", checked: true }).click();
  await page.locator("[data-layer=محاور]:not([data-taken])").waitFor({ state: "attached" });

  // The upper plan is left out, and then framed.
  await page.locator(".tag[data-plan='1']").click();
  await storeys.nth(1).waitFor({ state: "detached" });
  const { x, y, width, height } = await page.locator("rect[data-plan='1']").boundingBox();
  await page.getByRole("button", { name: "Frame a plan" }).click();
  await page.mouse.move(x + 9, y + 20);
  await page.mouse.down();
  await page.mouse.move(x + width - 9, y + height - 9);
  await page.mouse.up();
  await storeys.nth(1).click();
  assert.match(await textOf(page.locator(".key")), /Walls, with their thickness in cm: 6.*partitions: 1/);

  await create.click();
  await verdict("invalid");
  assert(fs.existsSync(path("plan.xlsx")) && fs.existsSync(path("plan.overlay.svg")));
  assert.match(await textOf(page.locator(".todo-error")), /Material/);
});

test("design cures a narrow footing in a copy, which the page then shows", async (t) => {
  const { page, path, jidar, edit, verdict } = await office(t);
  jidar("template", "--example", "--lang", "en", "-o", "house.xlsx");
  edit("house.xlsx", ["Strip footings", "Width", 2, 30]);
  fs.writeFileSync(path("house.designed.xlsx"), "the office's own");
  await page.reload();
  await page.getByRole("button", { name: "house.xlsx" }).click();
  await verdict("fail");
  const design = page.locator("[data-output=design]");
  await design.getByRole("button", { name: "Make" }).click();
  await design.getByRole("progressbar").waitFor();
  await page.getByRole("dialog").getByText("had been edited").waitFor();
  await page.keyboard.press("Escape");
  assert.match(await textOf(page.getByRole("dialog", { name: "Design" })), /Every check passes.*Width/);
  await page.getByRole("button", { name: "Show the designed workbook" }).click();
  await verdict("pass");
  assert.equal(await textOf(page.locator("h1")), "house.designed.xlsx");
  assert.equal(fs.readFileSync(path("house.designed.kept.xlsx"), "utf8"), "the office's own");
});
