import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { asInPage, inBrowser, scratch, site, Tab, until, zmouse } from "./harness.js";

const marked = (tab, name) => () => tab.page.locator(`.cm-content .${name}`).allTextContents();

export default () => {
  inBrowser("highlighting follows the dialect", async (tab) => {
    await tab.write('"🐭" 1.5 &SQRT \'x ~y', "2002");
    await until(marked(tab, "mouse-number"), ["1.5"]);
    await until(marked(tab, "mouse-function"), ["&SQRT"]);
    await until(marked(tab, "mouse-string"), ['"🐭"', "'x"]);
    await until(marked(tab, "mouse-comment"), ["~y"]);
    await tab.page.selectOption("#dialect", "79");
    await until(marked(tab, "mouse-number"), ["1", "5"]);
    await until(marked(tab, "mouse-comment"), ["'x ~y"]);
  });

  inBrowser("check's findings are in the margin, until they are put right", async (tab) => {
    const text = '"🐭"\n1 [ 2 !';
    writeFileSync(join(scratch, "open.mou"), text);
    const message = /error: (.*)/.exec(zmouse(["check", "open.mou"]).stderr)[1];
    await tab.write(text);
    await until(marked(tab, "cm-lintRange-error"), ["["]);
    await tab.page.hover(".cm-lint-marker-error");
    assert.equal(await tab.page.textContent(".cm-diagnosticText"), message);
    await tab.page.keyboard.insertText(" ]");
    await until(() => tab.page.locator(".cm-lint-marker").count(), 0);
  });

  inBrowser("an error is reported as by the command line, and points to its place", async (tab) => {
    const text = '"🐭" #D,0;\n$D 7 1% / @';
    writeFileSync(join(scratch, "untitled.mou"), text);
    await tab.run(text);
    await until(tab.status, "Failed");
    assert.equal(await tab.report(), asInPage(zmouse(["untitled.mou"]).stderr));
    await until(marked(tab, "cm-lintRange-error"), ["/"]);
  });

  inBrowser("text that is no program is refused, and kept", async (tab) => {
    await tab.run("1 \0 2");
    await until(tab.report, /binary file/);
    assert.match(await tab.text(), /^1 . 2$/);
  });

  inBrowser("edits outlast another choice, a link and a reload", async (tab) => {
    await tab.write("1 !");
    await tab.write("2 !", "79");
    await tab.reload();
    assert.deepEqual([await tab.text(), await tab.page.inputValue("#dialect")], ["2 !", "79"]);
    await tab.open(`${site}#example=hanoi`);
    await until(tab.text, /Hanoi/);
    await tab.page.selectOption("#programs", { label: (await tab.drafts())[1] });
    assert.equal(await tab.text(), "1 !");
  });

  inBrowser("two tabs that edit one draft each keep their own", async (tab) => {
    // One tab's storage reaches another's a moment later.
    const stored = () => tab.page.evaluate(() => Object.values(localStorage).join());
    await tab.write("1");
    await until(stored, /"text":"1"/);
    const other = new Tab(await tab.page.context().newPage());
    await other.open();
    await until(other.text, "1");
    await other.page.fill(".cm-content", "2");
    await until(stored, /"text":"2"/);
    await tab.page.fill(".cm-content", "3");
    await until(stored, /"text":"3"/);
    await tab.reload();
    assert.match((await tab.drafts()).join(), /^untitled \(.*\): 3,untitled \(.*\): 2$/);
  });

  inBrowser("drafts have their own names, dates and undo, and can be deleted", async (tab) => {
    await tab.write("1 !");
    await tab.page.keyboard.press("Home");
    await tab.page.keyboard.type("9");
    await tab.write("2 !", "79");
    const [second, first] = await tab.drafts();
    assert.match(`${first}|${second}`, /^untitled \(.*\d:\d\d.*\): 91 !\|untitle2 \(.*\): 2 !$/);
    await tab.page.selectOption("#programs", { label: first });
    await tab.page.press(".cm-content", "Control+z");
    assert.equal(await tab.text(), "1 !");
    tab.page.on("dialog", (dialog) => dialog.accept());
    await tab.press("Delete this draft");
    await tab.reload();
    assert.deepEqual(await tab.drafts(), [second]);
  });

  inBrowser(
    "a draft of the last release opens, with its date",
    async (tab) => {
      assert.deepEqual([await tab.text(), await tab.page.isChecked("#wide")], ["6 7 * !", true]);
      assert.match((await tab.drafts())[0], /^old \(Sep 1[34], .*\): 6 7/);
    },
    {
      address: () => site,
      prepare: () => {
        if (location.protocol !== "http:") return;
        const program = { name: "old", dialect: "79", cells: 32, text: "6 7 * !" };
        localStorage.setItem("zmouse/draft/1600000000000-abc123", JSON.stringify(program));
        localStorage.setItem("zmouse/open", "draft=1600000000000-abc123");
      },
    },
  );

  inBrowser("a new program is Mouse-83, and a settings line moves the menus", async (tab) => {
    const dialect = () => tab.page.inputValue("#dialect");
    await tab.page.selectOption("#programs", "example=words");
    await tab.page.selectOption("#programs", "new");
    assert.equal(await dialect(), "83");
    await tab.page.fill(".cm-content", "~ zmouse: --dialect 2002\n1.5 !");
    assert.equal(await dialect(), "2002");
    await tab.page.selectOption("#dialect", "cpm");
    await until(tab.notices, /first line chooses/);
    assert.equal(await dialect(), "2002");
  });

  inBrowser("advice names no flag, and a button takes it", async (tab) => {
    await tab.run("2 &SQRT !");
    await until(tab.report, / dialect 2002/);
    await tab.press("Use dialect 2002");
    assert.equal(await tab.page.inputValue("#dialect"), "2002");
  });

  inBrowser("a beginner's mistake is explained after a run, and can be fixed", async (tab) => {
    await tab.run("5 n= n. !");
    await until(tab.report, /n:/);
    await tab.press("Fix it");
    await tab.press("Run");
    await until(tab.screen, "5");
    assert.equal(await tab.report(), "");
  });

  inBrowser("a symbol is explained under the pointer, and in Help", async (tab) => {
    await tab.write("7 2 -", "79r");
    await tab.page.hover(".cm-content .mouse-number");
    await until(() => tab.page.textContent(".explanation"), /Push the number 7/);
    await tab.press("Help");
    assert.equal(await tab.page.textContent("#at-cursor"), "- Subtract Y from X.");
    await tab.page.selectOption("#dialect", "2002");
    assert.equal(await tab.page.textContent("#side-name"), "Help for Mouse-2002");
    assert.match(await tab.page.textContent("#symbols"), /&SQRT/);
    await tab.press("6 7 * !");
    await tab.press("Run");
    await until(tab.screen, "42");
    await tab.press("Close");
    assert.ok((await tab.page.isHidden("#side")) && (await tab.hasFocus("#help-open")));
  });
};
