import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { inBrowser, scratch, until, zmouse } from "./harness.js";

export default () => {
  inBrowser("an endless loop counts on, and can be stopped", async (tab) => {
    for (const loop of ["( )", '( "flood " )']) {
      await tab.write(loop);
      await tab.page.selectOption("#clock", "max");
      await tab.press("Run");
      await until(tab.status, "Running");
      const before = await tab.tstates();
      await until(async () => (await tab.tstates()) > before, true);
      await tab.press("Stop");
      await until(tab.status, "Stopped");
    }
    await tab.run("( )");
    await tab.press("Control C");
    await until(tab.status, "Interrupted");
  });

  inBrowser("the machine keeps within a frame or two of its clock", async (tab) => {
    await tab.write("( )");
    await tab.page.selectOption("#clock", "1");
    const start = performance.now();
    await tab.press("Run");
    await until(async () => (await tab.tstates()) > 500_000, true);
    const tstates = await tab.tstates();
    assert.ok(tstates / 1000 < performance.now() - start + 32);
  });

  inBrowser("each example brings its clock, and A> keeps its own", async (tab) => {
    const clock = () => tab.page.inputValue("#clock");
    await tab.page.selectOption("#programs", "example=mandel");
    assert.equal(await clock(), "100");
    await tab.boot();
    assert.equal(await clock(), "4");
    await tab.press("Stop");
    await until(clock, "100");
    await tab.page.selectOption("#clock", "max");
    await tab.page.selectOption("#programs", "example=snake");
    assert.equal(await clock(), "4");
  });

  inBrowser("the margin's profile is that of the command line", async (tab) => {
    await tab.page.selectOption("#programs", "example=hanoi");
    await tab.page.check("#profile");
    for (const flags of [[], ["--compile"]]) {
      await tab.page.setChecked("#compile", flags.length > 0);
      await tab.press("Run");
      await until(tab.status, /^Finished/);
      const { stderr } = zmouse(["demo", "hanoi", "--profile", ...flags]);
      const rows = [...stderr.split("total\n")[0].matchAll(/^ +(\d+) +[\d.]+% [# ]+\d+ /gm)];
      const margin = await tab.page.locator(".profile span").allTextContents();
      assert.ok(rows.length > 5);
      assert.deepEqual(
        margin.map((it) => it.replaceAll(",", "")),
        rows.map((row) => row[1]),
      );
    }
  });

  inBrowser("a run that ends well can still have a warning", async (tab) => {
    await tab.run("300 300 * !");
    await until(tab.report, /^warning at untitled.mou:1:9: [^]*32-bit cells/);
    await tab.press("Use 32-bit cells");
    await tab.press("Run");
    await until(tab.screen, "90000");
  });

  inBrowser("a compiled program can be paused too", async (tab) => {
    await tab.page.check("#compile");
    await tab.run("( )");
    await tab.press("Pause");
    await until(tab.status, "Paused · compiled");
    const tstates = await tab.tstates();
    await tab.press("Continue");
    await until(async () => (await tab.tstates()) > tstates, true);
  });

  inBrowser("the terminal takes a paste, and Ctrl+Alt+V types ^V", async (tab) => {
    await tab.write("? ! ?' !");
    await tab.page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
    await tab.page.evaluate(() => navigator.clipboard.writeText("123\n"));
    await tab.press("Run");
    await tab.page.keyboard.press("Control+v");
    await until(tab.screen, "123\n123");
    await tab.page.keyboard.press("Control+Alt+v");
    await until(tab.screen, /\n123.*22$/);
  });

  inBrowser("a slow line costs the T-states that it does on the command line", async (tab) => {
    await tab.page.selectOption("#clock", "2");
    await tab.page.selectOption("#baud", "1200");
    await tab.press("Run");
    await until(tab.status, "Finished");
    const flags = ["--mhz", "2", "--baud", "1200", "--stats"];
    assert.equal(await tab.tstates(), zmouse(["demo", "hello", ...flags]).tstates);
    await tab.page.selectOption("#baud", "0");
    await tab.press("Run");
    await until(tab.tstates, zmouse(["demo", "hello", "--stats"]).tstates);
  });

  inBrowser("it boots to A>, with the examples on B:", async (tab) => {
    await tab.boot();
    await tab.type("mouse b:hello\n");
    await until(tab.screen, /Hello.*\nA>$/s);
  });

  inBrowser("EDIT gets its control keys, and holding Ctrl guards the tab", async (tab) => {
    const { keyboard } = tab.page;
    await tab.boot();
    await tab.type("edit sum.mou\n");
    await until(tab.screen, /SUM.MOU/);
    await tab.type("6 7 * !");
    await keyboard.press("Control+s");
    await tab.type("1 + ");
    await keyboard.press("Control+o");
    await until(tab.screen, /43/);
    await until(tab.files, ["SUM.MOU"]);
    const mayLeave = () =>
      tab.page.evaluate(() => dispatchEvent(new Event("beforeunload", { cancelable: true })));
    await keyboard.down("Control");
    assert.equal(await mayLeave(), false);
    await keyboard.up("Control");
    assert.equal(await mayLeave(), true);
  });

  inBrowser("EDIT's unsaved text outlasts Run, Step, Boot, Stop and a reload", async (tab) => {
    for (const way of ["Run", "Step", "Boot to A>", "Stop", "reload"]) {
      const stem = way.slice(0, 4).toUpperCase();
      await tab.boot();
      await tab.type(`edit ${stem}.mou\n`);
      await until(tab.screen, new RegExp(`${stem}.MOU`));
      await tab.type("~ not saved");
      await until(tab.screen, /~ not saved/);
      if (way === "reload") await tab.reload();
      else await tab.press(way).then(() => until(tab.notices, new RegExp(`is in A:${stem}.SAV`)));
      if (way !== "reload") await tab.press("Dismiss");
      assert.match(String((await tab.download(`Download ${stem}.SAV`)).bytes), /^~ not saved/);
    }
  });

  inBrowser("a Mouse16 warning is on the terminal, and the program goes on", async (tab) => {
    await tab.run('"a" 1 / "end" !', "16");
    await until(tab.status, "Finished");
    await until(tab.screen, /warning.*end/s);
  });

  inBrowser("period codes move the cursor, and a question gets one answer", async (tab) => {
    await tab.run('26 !\' 27 !\' "=" 34 !\' 37 !\' "x" 27 !\' "[6n" ( ?\' ! " " )', "cpm");
    await until(tab.status, "Waiting for a key");
    await tab.page.keyboard.press("Backspace");
    await until(tab.screen, /^\n\n {5}x.*27 .*91 .*51 .*59 .*55 .*82 ?8$/);
  });

  inBrowser("cells can be 32 bits wide, in the dialects that have them", async (tab) => {
    await tab.write("999 999 * !");
    await tab.page.check("#wide");
    await tab.reload();
    await tab.press("Run");
    await until(tab.screen, "998001");
    await tab.page.selectOption("#dialect", "cpm");
    await tab.press("Run");
    await until(tab.screen, String((999 * 999) % 65536));
    assert.ok(await tab.page.isDisabled("#wide"));
  });

  inBrowser("the date is the browser's", async (tab) => {
    await tab.run("&YEAR !", "2002");
    await until(tab.screen, String(new Date().getFullYear()));
  });

  inBrowser("a packed .COM is that of the command line, and runs at A>", async (tab) => {
    writeFileSync(join(scratch, "p.mou"), "6 7 * !");
    await tab.write("6 7 * !");
    await tab.name("my answer");
    const { name, bytes } = await tab.download("Download .COM");
    assert.equal(name, "MYANSWER.COM");
    assert.equal(zmouse(["pack", "p.mou", "-o", "P.COM"]).status, 0);
    assert.deepEqual(bytes, readFileSync(join(scratch, "P.COM")));
    await tab.drop([name, bytes]);
    await until(tab.files, [name]);
    await tab.boot();
    await tab.type("myanswer\n");
    await until(tab.screen, /\n42\n/);
  });

  inBrowser("a program too large to load says so, however it is started", async (tab) => {
    await tab.run('"x"\n'.repeat(25_000));
    await until(tab.report, /too large/);
    await tab.press("Step");
    await until(tab.status, "Failed");
    assert.match(await tab.page.innerText("#report"), /too large/);
    await tab.name("big");
    await tab.press("Download .COM");
    await until(tab.notices, /too large/);
  });
};
