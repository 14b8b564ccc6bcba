// Types into the cells of a workbook that jidar wrote.

import assert from "node:assert/strict";

import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";

/** @param {[sheet: string, heading: string, row: number, value: string | number | null][]} changes */
export function edited(bytes, changes) {
  const parts = unzipSync(bytes);
  const all = (part, pattern) => [...strFromU8(parts[part]).matchAll(pattern)];
  const sheets = all("xl/workbook.xml", /<sheet name="(.*?)"/g).map((match) => match[1]);
  const strings = all("xl/sharedStrings.xml", /<si>(.*?)<\/si>/gs).map((match) => match[1].replace(/<.*?>/g, ""));
  for (const [sheet, heading, row, value] of changes) {
    const part = `xl/worksheets/sheet${sheets.indexOf(sheet) + 1}.xml`;
    const headings = all(part, /<c r="([A-Z]+)1"[^>]*><v>(\d+)</g);
    const [, column] = headings.find((match) => strings[match[2]].split(/\s\(/)[0] === heading);
    const cell = new RegExp(`<c r="${column}${row}"[^>]*(?<!/)>.*?</c>`);
    assert(cell.test(strFromU8(parts[part])), "Only a cell that is filled in can be changed.");
    const text = `${value}`.replaceAll("&", "&amp;").replaceAll("<", "&lt;");
    const content = typeof value === "string" ? ` t="inlineStr"><is><t>${text}</t></is>` : `><v>${value}</v>`;
    const xml = strFromU8(parts[part]).replace(cell, () =>
      value === null ? "" : `<c r="${column}${row}"${content}</c>`,
    );
    parts[part] = strToU8(xml);
  }
  return zipSync(parts);
}
