import assert from "node:assert/strict";
import { inBrowser, until, zmouse } from "./harness.js";

const symbol = (tab) => async () =>
  (await tab.page.locator(".current-symbol").allTextContents()).join("");
const position = (tab) => () => tab.page.textContent("#position");

async function pressTo(tab, button, ...symbols) {
  for (const expected of symbols) {
    await tab.press(button);
    await until(symbol(tab), expected);
  }
}

export default () => {
  inBrowser("a step back undoes the stack, the variables and the output", async (tab) => {
    await tab.write('6 7 * N: "🐭" 1');
    await pressTo(tab, "Step", "6", "7", "*");
    const tstates = await tab.tstates();
    await pressTo(tab, "Step", "N", ":", '"🐭"', "1");
    assert.deepEqual([await tab.pane("Stack"), await tab.pane("Variables")], [[], [["N", "42"]]]);
    await until(tab.screen, "🐭");
    await pressTo(tab, "Back", '"🐭"', ":", "N", "*");
    assert.deepEqual((await tab.pane("Stack")).flat(), ["top", "7", "", "6"]);
    assert.deepEqual(await tab.pane("Variables"), [["N", "0"]]);
    assert.equal(await tab.tstates(), tstates);
    await until(tab.screen, "");
  });

  inBrowser("it steps over a call, runs to the cursor, and stops at an error", async (tab) => {
    await tab.write("#A; 5 #A; 0 /\n$A 1 ! @");
    await pressTo(tab, "Step", "#A");
    await pressTo(tab, "Over", "5");
    await tab.page.focus(".cm-content");
    await tab.page.keyboard.press("ArrowLeft");
    await pressTo(tab, "To cursor", "@");
    assert.deepEqual(await tab.pane("Calls, loops"), [["#A", "1:7"]]);
    await pressTo(tab, "Step", "0", "/", "/");
    await until(position(tab), /Error at 1:13: division by zero/i);
  });

  inBrowser("Back from an error finds its operands, and the steps before it", async (tab) => {
    await tab.run("? N: ( 6 N. / X: N. 1 - N: )");
    await tab.type("3000\n");
    await until(tab.status, "Failed");
    await pressTo(tab, "Back", "/");
    assert.deepEqual((await tab.pane("Stack")).flat(), ["top", "0", "", "6"]);
    await pressTo(tab, "Back", ".", "N", "6", ")");
    await tab.press("Continue");
    await until(tab.report, /division by zero/);
  });

  inBrowser("a run stops at a breakpoint, which moves with its line", async (tab) => {
    await tab.write("( N. 1 + N:\nN. 3 < ^ )");
    await tab.page.click('.cm-lineNumbers .cm-gutterElement:text-is("2")');
    await tab.page.press(".cm-content", "Control+Home");
    await tab.page.keyboard.type("~ count\n");
    assert.equal(await tab.page.textContent(".breakpoint"), "3");
    for (const [button, count] of [
      ["Run", "1"],
      ["Continue", "2"],
    ]) {
      await tab.press(button);
      await until(() => tab.pane("Variables"), [["N", count]]);
    }
    await tab.page.press(".cm-content", "Control+End");
    await tab.page.keyboard.press("Control+b");
    await tab.press("Continue");
    await until(tab.status, "Finished");
  });

  inBrowser(
    "the Z80 pane steps an instruction either way, under the source's words",
    async (tab) => {
      const text = (selector) => () => tab.page.textContent(selector);
      await tab.write("6 7 * !");
      await pressTo(tab, "Step", "6", "7");
      const before = await tab.tstates();
      await pressTo(tab, "Step", "*");
      const [tstates, registers] = [await tab.tstates(), await text("#registers")()];
      assert.match(await position(tab)(), /^\* Multiply 6 by 7\./);
      assert.equal(await text("#cost")(), `The last symbol, 7, took ${tstates - before} T-states`);
      assert.match(await text("#code li")(), /^; Shift and add.*op_multiply:/s);
      assert.equal(await text("#memory mark:last-of-type")(), "!");
      await tab.press("Step one instruction");
      await until(text("#routine"), /^op_multiply\+\d$/);
      assert.notEqual(await text("#registers")(), registers);
      await tab.page.keyboard.press("Shift+F7");
      await until(text("#registers"), registers);
      assert.equal(await tab.tstates(), tstates);
      await tab.page.fill("#memory-place", "DE");
      await until(text("#memory mark"), "07");
    },
  );

  inBrowser("a step that reads borrows the keyboard", async (tab) => {
    await tab.write("? !");
    await pressTo(tab, "Step", "?");
    await tab.press("Step");
    await until(tab.status, "Waiting for a key");
    await tab.page.keyboard.type("12\n");
    await until(symbol(tab), "!");
    await tab.page.keyboard.press("Enter");
    await until(tab.screen, "12\n12");
  });

  inBrowser("continuing to the end takes the T-states of a run", async (tab) => {
    await pressTo(tab, "Step", /./);
    await tab.press("Continue");
    await until(tab.status, "Finished");
    assert.equal(await tab.tstates(), zmouse(["demo", "hello", "--stats"]).tstates);
  });

  inBrowser("a run can be paused, and an edit ends the stepping", async (tab) => {
    await tab.run("( )");
    await until(async () => (await tab.tstates()) > 2_000_000, true);
    await pressTo(tab, "Pause", ")");
    const tstates = await tab.tstates();
    await tab.press("Back");
    await until(async () => (await tab.tstates()) < tstates, true);
    await tab.page.fill(".cm-content", "1");
    await until(() => tab.page.isHidden("#inspector"), true);
  });

  inBrowser("Mouse16 shows both its stacks", async (tab) => {
    await tab.write("1 ~ 2.5 !", "16");
    await pressTo(tab, "Step", "1", "~", "2.5", "!");
    assert.deepEqual(await tab.pane("Stack"), [["top", "2.5"]]);
    assert.deepEqual(await tab.pane("Other stack"), [["top", "1"]]);
  });

  inBrowser("every dialect steps", async (tab) => {
    const dialects = await tab.page.$$eval("#dialect option", (all) => all.map((it) => it.value));
    assert.ok(dialects.length >= 5);
    for (const dialect of dialects) {
      await tab.write("20 22 + !", dialect);
      await pressTo(tab, "Step", "20", "22", "+", "!");
      assert.deepEqual(await tab.pane("Stack"), [["top", "42"]], dialect);
    }
  });
};
