// A smoke test in Firefox. Playwright can drive only its own build of that, so this uses Puppeteer.
//
// FIREFOX names the browser if it is not `firefox-esr` on the PATH.

import assert from "node:assert/strict";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { launch } from "puppeteer-core";
import { dist, onPath, until } from "./harness.js";

test("in Firefox, a program runs, reads keys and steps back, and a file is kept", async (t) => {
  const executablePath = process.env.FIREFOX ?? onPath("firefox-esr");
  const defaultViewport = { width: 1280, height: 800 };
  const browser = await launch({ browser: "firefox", executablePath, defaultViewport });
  t.after(() => browser.close());
  const [page, faults] = [await browser.newPage(), []];
  page.on("pageerror", (error) => faults.push(error.message));
  const text = (selector) => () => page.$eval(selector, (it) => it.textContent);

  await page.goto(`${pathToFileURL(join(dist, "index.html"))}#example=gcd`);
  await until(text("#status"), "Waiting for a key");
  await page.type(".xterm textarea", "12 18\n");
  await until(text(".xterm-rows"), /gcd\(12,\s18\)\s=\s6/);
  await until(text("#status"), "Finished");
  await page.click("#back");
  await until(text("#code"), /op_end:/);
  await page.click("#file-open");
  await page.click("#save");
  await until(text("#files"), /GCD.MOU/);
  await page.reload();
  await until(text("#files"), /GCD.MOU/);
  assert.deepEqual(faults, []);
});
