// The 80x24 terminal. The core has already turned period codes into the ANSI that it draws.

import { Terminal } from "@xterm/xterm";
import { byId } from "./dom";

const COLUMNS: number = 80;
const ROWS: number = 24;
/** Of a VT323 character, as a part of its height. */
const CHARACTER_WIDTH: number = 0.4;
const HYPERLINK_CODE: number = 8;

export class TerminalView {
  private readonly element: HTMLElement = byId("terminal", HTMLElement);
  private readonly terminal: Terminal = new Terminal({
    cols: COLUMNS,
    rows: ROWS,
    scrollback: 2000,
    fontFamily: "VT323, monospace",
    fontWeightBold: "normal",
    cursorBlink: true,
    cursorInactiveStyle: "outline",
    allowTransparency: true,
    theme: {
      background: "#08120c00",
      foreground: "#7dfba4",
      cursor: "#7dfba4",
      cursorAccent: "#08120c",
      selectionBackground: "#7dfba455",
      red: "#ff6b5e",
      green: "#4fdc7c",
      yellow: "#ffd257",
      blue: "#6aa9ff",
      magenta: "#e08bff",
      cyan: "#5fe3e8",
    },
  });

  constructor(onTyped: (text: string) => void) {
    this.terminal.open(this.element);
    this.terminal.onData(onTyped);
    this.terminal.attachCustomKeyEventHandler((event) => !this.isForBrowser(event));
    // A guest's output is text, and never a link.
    this.terminal.parser.registerOscHandler(HYPERLINK_CODE, () => true);
    this.guardAgainstControlW();
    this.fit();
    new ResizeObserver(() => requestAnimationFrame(() => this.fit())).observe(this.element);
  }

  write(bytes: Uint8Array | string, onShown?: () => void): void {
    this.terminal.write(bytes, onShown);
  }

  /** On a touch screen this only scrolls, since focus would raise a keyboard over the output. */
  focus(): void {
    this.element.scrollIntoView({ block: "nearest" });
    if (!matchMedia("(pointer: coarse)").matches) this.terminal.focus();
  }

  hasFocus(): boolean {
    return this.element.contains(document.activeElement);
  }

  /** Keys that the guest never gets: Tab, so that the focus can leave; function keys; and Copy. */
  private isForBrowser({ key, ctrlKey }: KeyboardEvent): boolean {
    const copies = ctrlKey && key === "c" && this.terminal.hasSelection();
    return key === "Tab" || /^F\d+$/.test(key) || copies;
  }

  /** A browser keeps Ctrl+W for closing the tab, but WordStar's users type it without thinking. */
  private guardAgainstControlW(): void {
    let isControlDown = false;
    for (const type of ["keydown", "keyup"] as const) {
      addEventListener(type, ({ ctrlKey }) => (isControlDown = ctrlKey), { capture: true });
    }
    addEventListener("beforeunload", (event) => {
      if (isControlDown && this.hasFocus()) event.preventDefault();
    });
  }

  private fit(): void {
    const size = this.element.clientWidth / COLUMNS / CHARACTER_WIDTH;
    this.terminal.options.fontSize = Math.max(1, Math.floor(size * 4) / 4);
  }
}
