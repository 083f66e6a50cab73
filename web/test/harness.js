// The built page in headless Chromium, and the command line that its results are compared with.
//
// ZMOUSE names the command, and CHROMIUM the browser if it is not `chromium` on the PATH.

import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { extname, join } from "node:path";
import { test } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { chromium } from "playwright-core";

export const root = fileURLToPath(new URL("../..", import.meta.url));
export const dist = join(root, "web/dist");
const TYPES = { ".html": "text/html", ".css": "text/css", ".svg": "image/svg+xml" };
const TIMEOUT_MS = Number(process.env.TIMEOUT_MS ?? 90_000);

export let site, scratch;
let browser, server;

export const onPath = (name) => execFileSync("which", [name], { encoding: "utf8" }).trim();

export async function setUp() {
  scratch = mkdtempSync(join(tmpdir(), "zmouse-"));
  // Below the root, as on most static hosts.
  server = createServer((request, response) => {
    const name = request.url.replace("/play/", "") || "index.html";
    if (!readdirSync(dist).includes(name)) return response.writeHead(404).end();
    response.writeHead(200, { "content-type": TYPES[extname(name)] ?? "text/javascript" });
    response.end(readFileSync(join(dist, name)));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  site = `http://127.0.0.1:${server.address().port}/play/`;
  browser = await chromium.launch({
    executablePath: process.env.CHROMIUM ?? onPath("chromium"),
    args: ["--disable-gpu", "--disable-quic"],
  });
}

export async function tearDown() {
  await browser?.close();
  server.close();
  rmSync(scratch, { recursive: true });
}

export function zmouse(args, input = "") {
  const command = process.env.ZMOUSE ?? join(root, "target/release/zmouse");
  const { error, stdout, stderr, status } = spawnSync(command, args, { input, cwd: scratch });
  assert.ifError(error);
  const tstates = Number(/T-states: (\d+)/.exec(stderr)?.[1]);
  return { stdout, stderr: String(stderr), status, tstates };
}

/** An error of the command line as the page words it, which has no need to quote the source. */
export const asInPage = (stderr) =>
  stderr
    .replace(/^ {4}.*\n/gm, "")
    .replace(/^(\S+): (error|warning|note):/gm, "$2 at $1:")
    .replace(/^ +/gm, "")
    .trimEnd();

/** Waits until `read` gives `expected`, or something that it matches. */
export async function until(read, expected) {
  const compare = expected instanceof RegExp ? assert.match : assert.deepEqual;
  for (const deadline = Date.now() + TIMEOUT_MS; ; await sleep(40)) {
    const actual = await read();
    try {
      return compare(actual, expected);
    } catch (error) {
      if (Date.now() > deadline) throw error;
    }
  }
}

/** One tab, and what a user does in it. */
export class Tab {
  constructor(page) {
    this.page = page;
  }

  async open(address = site) {
    await this.page.goto(address);
    await this.loaded();
  }

  async reload() {
    await this.page.reload();
    await this.loaded();
  }

  loaded = () => until(this.status, /^(?!Loading)/);
  status = () => this.page.textContent("#status");
  notices = () => this.page.textContent("#notices");
  report = async () => (await this.page.locator("#report p").allTextContents()).join("\n");
  drafts = () => this.page.locator('[label="Your drafts"] option').allTextContents();
  hasFocus = (selector) => this.page.$eval(selector, (it) => it.matches(":focus-within"));
  tstates = async () => Number((await this.page.textContent("#tstates")).replaceAll(",", ""));
  files = () => this.page.locator("#files code").allTextContents();
  text = async () => (await this.page.locator(".cm-line").allTextContents()).join("\n");
  press = (name) => this.page.getByRole("button", { name, exact: true }).click();

  screen = async () => {
    const rows = await this.page.locator(".xterm-rows > div").allTextContents();
    const plain = rows.map((row) => row.replaceAll("\u00A0", " ").trimEnd());
    return plain.join("\n").trimEnd();
  };

  pane = (name) =>
    this.page
      .locator(`#panes [aria-label="${name}"] li`)
      .evaluateAll((rows) => rows.map((row) => [...row.children].map((it) => it.textContent)));

  async write(text, dialect = "83") {
    await this.page.selectOption("#programs", "new");
    await this.page.selectOption("#dialect", dialect);
    await this.page.focus(".cm-content");
    // Pasted, since Chromium takes minutes to type thousands of lines.
    await this.page.$eval(
      ".cm-content",
      (content, text) => {
        const clipboardData = new DataTransfer();
        clipboardData.setData("text/plain", text);
        content.dispatchEvent(new ClipboardEvent("paste", { clipboardData, cancelable: true }));
      },
      text,
    );
  }

  async run(text, dialect) {
    await this.write(text, dialect);
    await this.press("Run");
  }

  async type(keys) {
    await this.page.focus(".xterm textarea");
    await this.page.keyboard.type(keys);
  }

  /** Opens the bar that saves and downloads, and gives the program a name there. */
  async name(name) {
    if (await this.page.isHidden("#file")) await this.press("Save");
    await this.page.fill("#name", name);
  }

  async boot() {
    await this.press("Boot to A>");
    await until(this.screen, /A>$/);
  }

  /** Each file is a name, and its bytes or how many zeros. */
  async drop(...files) {
    const dataTransfer = await this.page.evaluateHandle(
      (files) => {
        const transfer = new DataTransfer();
        for (const [name, bytes] of files) {
          const contents = bytes.length === undefined ? new Uint8Array(bytes) : bytes;
          transfer.items.add(new File([contents], name));
        }
        return transfer;
      },
      files.map(([name, bytes]) => [name, Buffer.isBuffer(bytes) ? new Uint8Array(bytes) : bytes]),
    );
    await this.page.dispatchEvent(".cm-content", "drop", { dataTransfer });
  }

  async download(button) {
    const [download] = await Promise.all([this.page.waitForEvent("download"), this.press(button)]);
    return { name: download.suggestedFilename(), bytes: readFileSync(await download.path()) };
  }
}

/** A test in a browser that has never seen the page. Any error or outside request fails it. */
export function inBrowser(name, body, { address, prepare, ...options } = {}) {
  test(name, async (t) => {
    const context = await browser.newContext({ reducedMotion: "reduce", ...options });
    const faults = [];
    context.setDefaultTimeout(TIMEOUT_MS);
    context.on("weberror", (error) => faults.push(error.error().stack));
    context.on("console", (line) => line.type() === "error" && faults.push(line.text()));
    context.on("request", (request) => {
      const isOwn = [site, "blob:", "data:", "file:"].some((it) => request.url().startsWith(it));
      if (!isOwn) faults.push(request.url());
    });
    if (prepare) await context.addInitScript(prepare);
    try {
      const tab = new Tab(await context.newPage());
      await tab.open(address?.() ?? `${site}#example=hello`);
      if (!address) await until(tab.status, "Finished");
      await body(tab, t);
      assert.deepEqual(faults, []);
    } finally {
      await context.close();
    }
  });
}
