// The terminal's text for a screen reader: new output is announced, and the screen can be read.
//
// xterm.js has a mode for this, but it stops phones' keyboards from working.

import type { Terminal } from "@xterm/xterm";
import { byId, make, setText } from "./dom";

/** Output is announced after a lull this long, or at least this often. */
const LULL_MS: number = 250;
const LONGEST_WAIT_MS: number = 3000;
const MOST_CHARACTERS: number = 2000;

export class SpokenOutput {
  private lines: string[] = [];
  private timer: number | undefined;
  private dueBy: number = Infinity;

  constructor(private readonly terminal: Terminal) {
    terminal.onWriteParsed(() => {
      this.dueBy = Math.min(this.dueBy, performance.now() + LONGEST_WAIT_MS);
      clearTimeout(this.timer);
      this.timer = setTimeout(
        () => this.speak(),
        Math.min(LULL_MS, this.dueBy - performance.now()),
      );
    });
  }

  /** Call for a new run, whose output is news even if it is the same as the last one's. */
  forget(): void {
    this.lines = [];
  }

  private speak(): void {
    this.dueBy = Infinity;
    const { active } = this.terminal.buffer;
    const lines = Array.from(
      { length: active.length },
      (_, row) => active.getLine(row)?.translateToString(true) ?? "",
    );
    const added = lines.map((line, row) => {
      const old = this.lines[row] ?? "";
      return line.startsWith(old) ? line.slice(old.length) : line;
    });
    this.lines = lines;
    setText(
      byId("screen-text", HTMLElement),
      lines.slice(-this.terminal.rows).join("\n").trimEnd(),
    );
    const news = added.filter((text) => text.trim() !== "").join("\n");
    if (news)
      byId("spoken", HTMLElement).replaceChildren(make("pre", news.slice(-MOST_CHARACTERS)));
  }
}
