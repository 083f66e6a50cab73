import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { asInPage, inBrowser, root, scratch, until, zmouse } from "./harness.js";

export default () => {
  inBrowser("the switch gives the command line's code and T-states", async (tab) => {
    await tab.page.selectOption("#programs", "example=hanoi");
    await tab.page.check("#compile");
    await tab.press("Run");
    await until(tab.status, "Finished · compiled");
    const expected = zmouse(["demo", "hanoi", "--compile", "--stats"]);
    assert.equal(await tab.tstates(), expected.tstates);
    await until(tab.screen, String(expected.stdout).trimEnd());
    zmouse(["compile", join(root, "examples/hanoi.mou"), "-o", "H.COM"]);
    await tab.press("Save");
    const { bytes } = await tab.download("Download .COM");
    assert.deepEqual(bytes, readFileSync(join(scratch, "H.COM")));
  });

  inBrowser("an error and a refusal point to their places", async (tab) => {
    const marked = () => tab.page.locator(".cm-lintRange-error").allTextContents();
    await tab.page.check("#compile");
    writeFileSync(join(scratch, "untitled.mou"), "#D,0;\n$D 7 1% / @");
    await tab.run("#D,0;\n$D 7 1% / @");
    await until(tab.report, asInPage(zmouse(["run", "--compile", "untitled.mou"]).stderr));
    await until(marked, ["/"]);
    await tab.run("1 { 2");
    await until(tab.report, /:1:3: tracing with { cannot be compiled; turn Compile off/);
    await until(marked, ["{"]);
    await until(() => tab.page.textContent("#listing-lines"), /^No code: tracing/);
    await tab.name("trace");
    await tab.press("Download .COM");
    await until(tab.notices, /cannot be compiled/);
  });

  inBrowser("the switch is off in a dialect that cannot be compiled", async (tab) => {
    const state = () => tab.page.$eval("#compile", (it) => [it.checked, it.disabled]);
    await tab.page.check("#compile");
    await tab.run("1.5 !", "2002");
    await until(tab.screen, "1.5");
    assert.deepEqual(await state(), [false, true]);
    await tab.page.selectOption("#dialect", "79");
    await tab.page.check("#wide");
    assert.deepEqual(await state(), [true, false]);
  });

  inBrowser("the listing is the command line's, and follows the cursor's line", async (tab) => {
    const text = '? A:\n"two"\nA. !';
    const current = () => tab.page.locator("#listing [aria-current]").allTextContents();
    writeFileSync(join(scratch, "untitled.mou"), text);
    await tab.write(text);
    await tab.page.check("#compile");
    await until(async () => (await current()).join(""), /^; 3: A. !\n.*print_number/s);
    const listing = String(zmouse(["compile", "untitled.mou", "--listing"]).stdout);
    assert.ok(listing.includes(await tab.page.textContent("#listing-lines")));
    await tab.page.click('#listing [data-line="2"]');
    await until(async () => (await current()).join(""), /^; 2: "two"\n/);
    assert.equal(await tab.page.textContent(".cm-activeLine"), '"two"');
  });
};
