// The compiled code, while Compile is on. The code of the cursor's line is marked.

import type { ListingLine } from "#core";
import type { Editor } from "../editor/editor";
import { byId, make, scrollWithin, setShown, withClass } from "./dom";
import type { Programs } from "./programs";
import type { WorkerClient } from "./worker_client";

const DELAY_MS: number = 400;

export class Listing {
  private readonly box: HTMLElement = byId("listing-lines", HTMLElement);
  private timer: number | undefined;

  constructor(
    private readonly worker: WorkerClient,
    private readonly editor: Editor,
    private readonly programs: Programs,
  ) {
    worker.on("listing", ({ lines }) => this.draw(lines));
    programs.edited.listen(() => this.refresh(DELAY_MS));
    programs.replaced.listen(() => this.refresh(0));
    programs.controls.compileChanged.listen(() => this.refresh(0));
    editor.cursorMoved.listen(() => this.markCursorLine());
  }

  private refresh(delay: number): void {
    const isShown = this.programs.controls.compiles();
    setShown("listing", isShown);
    clearTimeout(this.timer);
    const ask = (): void => this.worker.send({ kind: "list", program: this.programs.current() });
    if (isShown) this.timer = setTimeout(ask, delay);
  }

  /** A string is the reason why there is no listing. */
  private draw(lines: ListingLine[] | string): void {
    if (typeof lines === "string") return this.box.replaceChildren(make("p", `No code: ${lines}.`));
    this.box.replaceChildren();
    let block: HTMLElement | undefined;
    for (const { line, text } of lines) {
      if (block?.dataset.line !== String(line)) {
        block = this.box.appendChild(make("pre"));
        block.dataset.line = String(line);
        if (line !== undefined) block.addEventListener("click", () => this.editor.goToLine(line));
      }
      const role = text.startsWith(";") ? "comment" : /^\S/.test(text) ? "macro" : undefined;
      block.append(role ? withClass(`mouse-${role}`, make("span", text)) : text);
    }
    // The words that come before the first line's code are of little interest.
    const first = this.box.querySelector("[data-line]:not([data-line=undefined])");
    if (first instanceof HTMLElement && this.box.scrollTop === 0)
      this.box.scrollTop = first.offsetTop;
    this.markCursorLine();
  }

  private markCursorLine(): void {
    for (const block of this.box.querySelectorAll("[aria-current]")) block.ariaCurrent = null;
    const blocks = this.box.querySelectorAll(`[data-line="${this.editor.cursorLine()}"]`);
    for (const block of blocks) block.ariaCurrent = "true";
    if (blocks[0] && !this.box.matches(":hover")) scrollWithin(this.box, blocks[0], 0);
  }
}
