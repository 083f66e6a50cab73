import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { inBrowser, root, scratch, until, zmouse } from "./harness.js";

/** The Rust tests' one-sector system. It prints `Ready:`, then writes a sector for each key. */
function keyWriterDisk() {
  const source = readFileSync(join(root, "tests/disks/boot_sector.rs"), "utf8");
  const code = /KEY_WRITER.*?\n\];/s.exec(source)[0].match(/0x\w\w/g);
  const image = Buffer.alloc(256_256, 0xe5).fill(0, 0, 256);
  image.set(code.map(Number));
  image[0x7d] = 0xc3;
  image.write("Ready:", 128);
  return image;
}

export default () => {
  inBrowser("an image boots, and is written as by the command line", async (tab) => {
    writeFileSync(join(scratch, "T.DSK"), keyWriterDisk());
    const expected = zmouse(["boot", "--disk", "T.DSK"], "a\n");
    await tab.drop(["t.dsk", keyWriterDisk()], ["data.img", Buffer.alloc(256_256, 0xe5)]);
    await tab.press("Boot T.DSK");
    await tab.type("a");
    await until(tab.screen, "Ready:0");
    await tab.type("\n");
    await until(tab.screen, "Ready:00");
    await until(tab.status, "Waiting for a key · A: T.DSK, B: DATA.IMG");
    assert.equal(String(expected.stdout), "Ready:00");
    const written = readFileSync(join(scratch, "T.DSK"));
    const isKept = async () => (await tab.download("Download T.DSK")).bytes.equals(written);
    await until(isKept, true);
    await tab.reload();
    assert.ok((await isKept()) && !written.equals(keyWriterDisk()));
  });

  inBrowser("an image that is replaced while it runs is not written over", async (tab) => {
    tab.page.on("dialog", (dialog) => dialog.accept());
    await tab.drop(["t.dsk", keyWriterDisk()]);
    await tab.press("Boot T.DSK");
    await until(tab.screen, "Ready:");
    await tab.drop(["t.dsk", "another"]);
    await until(() => tab.page.textContent("#files small"), "7 bytes");
    await tab.type("a");
    await until(tab.status, /^Cannot write T.DSK: it has been replaced/);
    assert.equal(String((await tab.download("Download T.DSK")).bytes), "another");
  });

  inBrowser("an image whose format is a guess is write-protected", async (tab) => {
    await tab.drop(["t.dsk", keyWriterDisk().subarray(0, 12_800)]);
    await tab.press("Boot T.DSK");
    await tab.type("a");
    await until(tab.screen, "Ready:p");
    await until(tab.status, /A: T.DSK \(write-protected: it has only 12800 bytes/);
  });

  inBrowser("an image that cannot boot says why", async (tab) => {
    await tab.drop(["blank.dsk", Buffer.alloc(256_256, 0xe5)], ["short.dsk", 100]);
    await tab.press("Boot BLANK.DSK");
    await until(tab.report, /BLANK.DSK: it has no system/);
    await tab.press("Boot SHORT.DSK");
    await until(tab.report, /SHORT.DSK: it has 100 bytes/);
  });
};
