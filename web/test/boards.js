import assert from "node:assert/strict";
import { inBrowser, until } from "./harness.js";

/** Sets up the serial chip, prints a star, and stops with interrupts off. */
const STAR = [0x3e, 0x03, 0xd3, 0x80, 0x3e, 0x16, 0xd3, 0x80, 0x3e, 0x2a, 0xd3, 0x81, 0x76];

export default () => {
  inBrowser("each board boots Mouse at its own clock, and takes a typed line", async (tab) => {
    await tab.page.click("#boards summary");
    for (const [board, line, answer] of [
      ["rc2014", "6 7 * !\n", /\n42\n/],
      ["searle", "9 9 * !\n", /\n81\n/],
    ]) {
      await tab.press(`Boot ${board}`);
      await until(tab.status, `Waiting for a key · ${board}`);
      await tab.type(line);
      await until(tab.screen, answer);
      assert.equal(await tab.page.inputValue("#clock"), "7.3728");
    }
    await tab.press("Run");
    await until(tab.status, "Finished");
    assert.equal(await tab.page.inputValue("#clock"), "4");
  });

  inBrowser("a ROM from drive A runs, by its bank, and so does a download", async (tab) => {
    const image = Buffer.alloc(16_384, 0x76);
    image.set(STAR, 8192);
    await tab.page.click("#boards summary");
    const { name, bytes } = await tab.download("Download MOUSE.ROM for rc2014");
    await tab.drop(["two.bin", image], [name, bytes]);
    await tab.page.selectOption("#rom", "MOUSE.ROM");
    await tab.press("Boot rc2014");
    await until(tab.screen, /Mouse-83/);
    await tab.page.selectOption("#rom", "TWO.BIN");
    await tab.page.fill("#bank", "1");
    await tab.press("Boot rc2014");
    await until(tab.screen, "*");
    await tab.page.fill("#bank", "2");
    await tab.press("Boot rc2014");
    await until(tab.report, /^error: Cannot use TWO.BIN: [^-]*$/);
  });
};
