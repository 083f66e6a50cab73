// A smoke test in Firefox, which Playwright drives by WebDriver BiDi.
//
// FIREFOX names the browser if it is not `firefox-esr` on the PATH.

import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { firefox } from "playwright-core";
import { dist, onPath, Tab, until } from "./harness.js";

test("in Firefox, a program runs, reads a key and steps, and a file is kept", async (t) => {
  const executablePath = process.env.FIREFOX ?? onPath("firefox-esr");
  const browser = await firefox.launch({ channel: "moz-firefox", executablePath });
  t.after(() => browser.close());
  const tab = new Tab(await browser.newPage());
  await tab.open(`${pathToFileURL(join(dist, "index.html"))}#example=gcd`);
  await until(tab.status, "Waiting for a key");
  await tab.type("12 18\n");
  await until(tab.screen, /gcd\(12, 18\) = 6/);
  await until(tab.status, "Finished");
  await tab.press("Back");
  await until(() => tab.page.textContent("#code"), /op_end:/);
  await tab.name("kept");
  await tab.press("Save to A:");
  await until(tab.files, ["KEPT.MOU"]);
  await tab.reload();
  await until(tab.files, ["KEPT.MOU"]);
});
