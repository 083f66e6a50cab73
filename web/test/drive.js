import assert from "node:assert/strict";
import { inBrowser, Tab, until } from "./harness.js";

const EVERY_BYTE = Buffer.from(Array.from({ length: 300 }, (_, index) => index));
const answer = (tab, reply) =>
  new Promise((done) => tab.page.once("dialog", (dialog) => dialog[reply]().then(done)));

export default () => {
  inBrowser(
    "dropped files survive a reload and come back whole, and a program opens",
    async (tab) => {
      await tab.drop(["bytes.bin", EVERY_BYTE], ["sum.mou", "~ Adds\n1 2 + !\n"]);
      await until(tab.files, ["BYTES.BIN", "SUM.MOU"]);
      assert.equal(await tab.text(), "~ Adds\n1 2 + !\n");
      await tab.reload();
      assert.deepEqual(await tab.download("Download BYTES.BIN"), {
        name: "BYTES.BIN",
        bytes: EVERY_BYTE,
      });
      await tab.boot();
      await tab.type("mouse sum\n");
      await until(tab.screen, /\n3\n/);
      await tab.type("type sum.mou\n");
      await until(tab.screen, /^~ Adds\n1 2/m);
      await tab.press("Edit SUM.MOU");
      assert.equal(await tab.text(), "~ Adds\n1 2 + !\n");
    },
  );

  inBrowser("what a guest does to files is kept, in every user area", async (tab) => {
    await tab.drop(["old.txt", "x"], ["gone.txt", "y"]);
    await until(tab.files, ["GONE.TXT", "OLD.TXT"]);
    await tab.boot();
    for (const [command, files] of [
      ["ren new.txt=old.txt\n", ["GONE.TXT", "NEW.TXT"]],
      ["era gone.txt\n", ["NEW.TXT"]],
      ["user 3\nsave 1 page.com\n", ["NEW.TXT", "PAGE.COM"]],
    ]) {
      await tab.type(command);
      await until(tab.files, files);
    }
    await tab.reload();
    assert.equal((await tab.download("Download PAGE.COM, user 3")).bytes.length, 256);
    assert.deepEqual(await tab.files(), ["NEW.TXT", "PAGE.COM"]);
  });

  inBrowser("a file is replaced or erased only by consent", async (tab) => {
    const contents = async () => String((await tab.download("Download A.MOU")).bytes);
    await tab.drop(["a.mou", "first"]);
    await until(tab.files, ["A.MOU"]);
    await Promise.all([answer(tab, "dismiss"), tab.drop(["A.MOU", "second"])]);
    await Promise.all([answer(tab, "dismiss"), tab.press("Erase A.MOU")]);
    await tab.write("1\n!");
    await tab.name("a");
    await Promise.all([answer(tab, "dismiss"), tab.press("Save to A:")]);
    assert.equal(await contents(), "first");
    await Promise.all([answer(tab, "accept"), tab.press("Save to A:")]);
    await until(contents, "1\r\n!");
    await Promise.all([answer(tab, "accept"), tab.press("Erase A.MOU")]);
    await until(tab.files, []);
  });

  inBrowser("names are made to fit CP/M, and stay text", async (tab) => {
    await tab.drop(
      ["<b>A long name.text", "a"],
      ["mouse.com", "b"],
      ["edit.com", "d"],
      ["&amp'.é", "c"],
    );
    await until(tab.files, ["&AMP'", "BALONGNA.TEX", "EDITX.COM", "MOUSEX.COM"]);
    await until(tab.notices, /<b>A long name.text is on drive A: as BALONGNA.TEX/);
  });

  inBrowser("a file that does not fit gets a message, and loses nothing", async (tab) => {
    await tab.drop(["a.bin", 3 << 20], ["b.bin", 2 << 20], ["c.bin", 5 << 20], ["d.mou", 1]);
    await until(tab.notices, /Cannot add c.bin: the drive holds only 4064K/);
    await until(tab.notices, /Cannot put B.BIN on drive A: it is too full/);
    await until(tab.files, ["A.BIN", "D.MOU"]);
    const text = await tab.text();
    await tab.drop(["e.mou", EVERY_BYTE]);
    await until(tab.notices, /Cannot open E.MOU: it is a binary file/);
    assert.equal(await tab.text(), text);
  });

  inBrowser("a program chains to a file on the drive, and fails there", async (tab) => {
    await tab.drop(["next.mse", '"there"\n1 0 /']);
    await until(tab.files, ["NEXT.MSE"]);
    await tab.run('"here " &NEXT&', "cpm");
    await until(tab.screen, "here there");
    await until(tab.report, /^error at NEXT.MSE:2:5: division by zero/);
  });

  inBrowser("every tab has the same drive", async (tab) => {
    const other = new Tab(await tab.page.context().newPage());
    await other.open();
    await tab.drop(["note.txt", "passed on"]);
    await until(other.files, ["NOTE.TXT"]);
    await other.boot();
    await other.type("type note.txt\n");
    await until(other.screen, /passed on/);
  });
};
