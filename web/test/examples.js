import assert from "node:assert/strict";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import xterm from "@xterm/headless";
import { inBrowser, root, until, zmouse } from "./harness.js";

/** Every line that a terminal is left with, those that scrolled away included. */
async function linesOf(bytes) {
  const options = { cols: 80, rows: 24, scrollback: 5000, convertEol: true };
  const terminal = new xterm.Terminal({ ...options, allowProposedApi: true });
  await new Promise((done) => terminal.write(bytes, done));
  const { active } = terminal.buffer;
  const line = (_, row) => active.getLine(row).translateToString().trimEnd();
  return Array.from({ length: active.length }, line);
}

/** Notes what the worker sends to the page's terminal, which shows only the last of it. */
function recordOutput() {
  window.sent = [];
  window.Worker = class extends Worker {
    constructor(url) {
      super(url);
      this.addEventListener("message", ({ data }) => window.sent.push(data.frame?.output ?? []));
    }
  };
}

const joined = (lines) => lines.join("\n").trim();

export default () => {
  inBrowser(
    "each gives the output and T-states of the command line",
    async (tab, t) => {
      const list = String(zmouse(["demo"]).stdout).split("\n\n")[0];
      const names = list.split("\n").map((line) => line.split(" ")[0]);
      const menu = await tab.page.locator("[label=Examples] option").allTextContents();
      assert.deepEqual(
        menu.map((entry) => entry.split(":")[0]),
        names,
      );
      for (const name of names) {
        await t.test(name, async () => {
          // Input ends as it does in a pipe, by ^Z.
          const path = join(root, `tests/examples/${name}.in`);
          const input = existsSync(path) ? readFileSync(path, "utf8") : "";
          const expected = zmouse(["demo", name, "--raw", "--stats"], input);
          assert.equal(expected.status, 0);

          await tab.page.selectOption("#programs", `example=${name}`);
          await tab.page.selectOption("#clock", "max");
          await tab.page.evaluate(() => (window.sent = []));
          await tab.press("Run");
          await tab.type(input);
          for (const key of ["Control+z", "Enter"]) {
            await until(tab.status, /Finished|Waiting/);
            if ((await tab.status()) !== "Finished") await tab.page.keyboard.press(key);
          }
          await until(tab.status, "Finished");

          assert.equal(await tab.tstates(), expected.tstates);
          const sent = Buffer.concat(
            await tab.page.evaluate(() => window.sent.filter((it) => it.length)),
          );
          const lines = await linesOf(sent);
          assert.equal(joined(lines), joined(await linesOf(expected.stdout)));
          await until(async () => (await tab.screen()).trim(), joined(lines.slice(-24)));
        });
      }
    },
    { prepare: recordOutput },
  );
};
