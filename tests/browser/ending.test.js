import assert from "node:assert/strict";
import { once } from "node:events";
import { test } from "node:test";

import { office } from "./office.js";

test("with --until-closed, the program lasts as long as a page is open", async (t) => {
  const { page, server } = await office(t, { words: ["--until-closed"] });
  // Longer than it waits for a page to come back.
  await page.waitForTimeout(7000);
  assert.equal(server.exitCode, null);
  await page.close();
  assert.deepEqual(await once(server, "exit", { signal: AbortSignal.timeout(60_000) }), [0, null]);
});
