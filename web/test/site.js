import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import { dist, inBrowser, until } from "./harness.js";

export default () => {
  test("the whole site is under 1.2 MB compressed", (t) => {
    const sizes = readdirSync(dist).map((name) => gzipSync(readFileSync(join(dist, name))).length);
    const total = sizes.reduce((a, b) => a + b);
    t.diagnostic(`${total} bytes`);
    assert.ok(total < 1_200_000);
  });

  inBrowser(
    "opened as a file, it greets a first visit with an example and keeps files",
    async (tab) => {
      await until(tab.status, "Finished");
      await until(tab.screen, /@@@/);
      const seconds = (await tab.tstates()) / (await tab.page.inputValue("#clock")) / 1e6;
      assert.ok(seconds < 4, `${seconds} s by its clock`);
      await tab.press("Take the tour");
      assert.ok((await tab.page.isVisible("#tour")) && (await tab.page.isHidden("#invitation")));
      await tab.drop(["note.txt", "kept"]);
      await until(tab.files, ["NOTE.TXT"]);
      await tab.reload();
      assert.deepEqual([await tab.files(), await tab.status()], [["NOTE.TXT"], "Ready"]);
    },
    { address: () => pathToFileURL(join(dist, "index.html")).href },
  );

  inBrowser("it works by keyboard alone, and Tab is never trapped", async (tab) => {
    const { keyboard } = tab.page;
    const tabTo = async (selector) => {
      for (let presses = 0; presses < 60; presses++) {
        await keyboard.press("Tab");
        if (await tab.page.locator(`${selector}:focus`).count()) return;
      }
      assert.fail(`Tab does not reach ${selector}`);
    };
    await tabTo(".cm-content");
    await keyboard.press("Control+a");
    await keyboard.type("? 2 * !");
    await keyboard.press("Control+Enter");
    await keyboard.type("21\n");
    await until(tab.screen, "21\n42");
    await until(() => tab.hasFocus(".cm-content"), true);
    await keyboard.press("Control+Enter");
    await until(tab.status, "Waiting for a key");
    for (const id of ["clock", "drive summary", "boot", "programs", "file-open", "share"]) {
      await tabTo(`#${id}`);
    }
    await keyboard.press("Control+\\");
    await until(tab.status, "Stopped");
    await keyboard.press("F8");
    await until(() => tab.page.textContent("#position"), /^\? Read/);
  });

  inBrowser("a screen reader is told each run's output, and can read the screen", async (tab) => {
    const read = (role, name) => () => tab.page.getByRole(role, { name }).textContent();
    await tab.run('"Number? " ? 2 * !');
    await until(read("log", "New output"), /^Number\? ?$/);
    await tab.type("21\n");
    await until(read("log", "New output"), /^[ 21\n]*42$/);
    await until(read("region", "Screen"), "Number? 21\n42");
  });

  for (const [width, height] of [
    [390, 740],
    [844, 390],
  ]) {
    inBrowser(
      `on a phone of ${width} by ${height}, a game has keys, and stepping shows the output`,
      async (tab) => {
        const outOfView = (selector) => () =>
          tab.page
            .locator(selector)
            .evaluateAll((all) =>
              all
                .map((it) => [it.id, it.getBoundingClientRect()])
                .filter(
                  ([, box]) => box.height === 0 || box.top < -1 || box.bottom > innerHeight + 1,
                ),
            );
        await tab.run('27 !\' "[5n" 1 N: ( N. 9 < ^ ?\' K: N. 4 > [ K. ! "!" ] N. 1 + N: )');
        await until(tab.status, "Waiting for a key");
        await until(outOfView("#terminal, #game-keys"), []);
        for (const key of ["Left", "Right", "Space", "Enter"]) await tab.press(key);
        await until(tab.screen, /8\n.*12\n.*32\n13$/s);
        await tab.write(`${"\n".repeat(60)}1 ! 2 !`);
        for (const symbol of ["1", "!", "2"]) {
          await tab.press("Step");
          await until(() => tab.page.textContent(".current-symbol"), symbol);
          await until(outOfView("#terminal, .current-symbol, #panes, #step"), []);
        }
      },
      { viewport: { width, height }, isMobile: true, hasTouch: true },
    );
  }

  for (const width of [320, 390]) {
    inBrowser(
      `it fits a phone ${width} pixels wide`,
      async (tab) => {
        await tab.run('1 N: ( N. 81 < ^ "x" N. 1 + N: )');
        await until(tab.screen, "x".repeat(80));
        await tab.drop(["longname.mou", "1 !"]);
        await tab.press("Step");
        await until(tab.status, "Paused");
        const strays = await tab.page
          .locator("button, select, input, .xterm-screen, .xterm-rows span")
          .evaluateAll(
            (all, width) =>
              all
                .map((it) => [it.outerText, it.getBoundingClientRect()])
                .filter(([, { left, right }]) => left < 0 || right > width),
            width,
          );
        assert.deepEqual(strays, []);
        assert.equal(await tab.page.evaluate(() => document.documentElement.scrollWidth), width);
      },
      { viewport: { width, height: 740 }, isMobile: true, hasTouch: true },
    );
  }

  inBrowser(
    "with storage refused, it says so and still runs",
    async (tab) => {
      await tab.run("6 7 * !");
      await until(tab.screen, "42");
      await tab.drop(["a.txt", "a"]);
      await until(tab.notices, /will not keep your edits.*will not survive a reload/);
      assert.equal(String((await tab.download("Download A.TXT")).bytes), "a");
    },
    {
      prepare: () => {
        Storage.prototype.setItem = IDBObjectStore.prototype.put = () => {
          throw new DOMException("it is full", "QuotaExceededError");
        };
      },
    },
  );
};
