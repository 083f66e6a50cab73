import assert from "node:assert/strict";
import { randomBytes } from "node:crypto";
import { deflateSync } from "node:zlib";
import { inBrowser, site, Tab, until } from "./harness.js";

/** As `docs/playground.md` gives the format. */
const linkTo = (program) =>
  `${site}#program=${deflateSync(JSON.stringify(program)).toString("base64url")}`;

export default () => {
  inBrowser("a link carries the program and its dialect, and does not run it", async (tab) => {
    const text = '"é 🐭 <&>" 1.5 !\n~ + / =';
    await tab.write(text, "2002");
    await tab.press("Share");
    await tab.page.waitForSelector("#link[open]");
    const stranger = new Tab(await tab.page.context().browser().newPage());
    await stranger.open(await tab.page.inputValue("#link-text"));
    await until(stranger.text, text);
    assert.equal(await stranger.page.inputValue("#dialect"), "2002");
    assert.equal(await stranger.status(), "Ready");
    await stranger.page.context().close();
  });

  inBrowser("a link carries Compile and the clock", async (tab) => {
    const follow = async () => {
      await tab.press("Share");
      await tab.page.waitForSelector("#link[open]");
      const link = await tab.page.inputValue("#link-text");
      await tab.press("Close");
      await tab.page.selectOption("#programs", "new");
      await tab.page.uncheck("#compile");
      await tab.open(link);
      await until(() => tab.page.isChecked("#compile"), true);
    };
    await tab.page.check("#compile");
    await follow();
    await until(tab.status, "Finished · compiled");
    await tab.write("1 !");
    await tab.page.selectOption("#clock", "8");
    await follow();
    assert.deepEqual([await tab.text(), await tab.page.inputValue("#clock")], ["1 !", "8"]);
  });

  inBrowser("a link may have punctuation after it", async (tab) => {
    for (const after of [".", ")", "].", "%3E", "%22,"]) {
      const text = `~ before ${after}`;
      await tab.open(linkTo({ name: "p", dialect: "83", cells: 16, text }) + after);
      await until(tab.text, text);
    }
    await tab.open(`${site}#example=hanoi).`);
    await until(tab.text, /Hanoi/);
  });

  inBrowser("a program, its name, its output and its error stay text", async (tab) => {
    const markup = "<marquee>x</marquee>";
    await tab.open(linkTo({ name: markup, dialect: "83", cells: 16, text: `"${markup}" +` }));
    await until(tab.text, `"${markup}" +`);
    await tab.press("Run");
    await until(tab.screen, markup);
    await until(tab.report, /stack underflow/);
    await tab.press("Step");
    await until(() => tab.page.textContent("#position"), new RegExp(markup));
    assert.equal(await tab.page.locator("marquee").count(), 0);
  });

  inBrowser("a bad link gets a message, and loses nothing", async (tab) => {
    const program = { name: "p", dialect: "83", cells: 16, text: '"some words" 1 2 + !' };
    const good = linkTo(program);
    await tab.write("~ mine");
    for (const [link, message] of [
      [good.slice(0, -4), /damaged/],
      [good.slice(0, -12) + (good.at(-12) === "A" ? "B" : "A") + good.slice(-11), /damaged/],
      [`${site}#program=%%%`, /damaged/],
      [linkTo(null), /damaged/],
      [linkTo({ ...program, text: 7 }), /damaged/],
      [linkTo({ ...program, dialect: "85" }), /dialect/],
      [linkTo({ ...program, text: " ".repeat(2 << 20) }), /too large/],
      [`${site}#program=${"A".repeat(100_001)}`, /too large/],
      [`${site}#example=none`, /no such example/],
      [`${site}#progr`, /names no program/],
    ]) {
      await tab.open(link);
      await until(tab.notices, message);
      assert.equal(await tab.text(), "~ mine");
      await tab.press("Dismiss");
    }
    await tab.reload();
    assert.equal(await tab.text(), "~ mine");
  });

  inBrowser("a program too large for a link is not given one", async (tab) => {
    await tab.write(randomBytes(90_000).toString("base64").replace(/.{70}/g, "~$&\n"));
    await tab.press("Share");
    await until(tab.notices, /too large for a link/);
  });
};
