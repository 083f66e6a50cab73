// The 80x24 terminal. The core has already turned period codes into the ANSI that it draws.

import { Terminal } from "@xterm/xterm";
import { byId } from "./dom";
import { SpokenOutput } from "./spoken_output";

const COLUMNS: number = 80;
const ROWS: number = 24;
/** Of a VT323 character, as a part of its height. */
const CHARACTER_WIDTH: number = 0.4;
const QUIET_MS: number = 500;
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

  private readonly spoken: SpokenOutput = new SpokenOutput(this.terminal);
  /** Where the focus was before the terminal took it. */
  private previousFocus: HTMLElement | undefined;
  private lastKeyTime: number = -Infinity;
  private focusTimer: number | undefined;

  constructor(private readonly onTyped: (text: string) => void) {
    this.terminal.open(this.element);
    this.terminal.onData(onTyped);
    this.terminal.onKey(() => (this.lastKeyTime = performance.now()));
    this.terminal.onWriteParsed(() => this.showCursorRow());
    this.terminal.attachCustomKeyEventHandler(
      (event) => !this.isForBrowser(event) && !this.typeControlCode(event),
    );
    // A guest's output is text, and never a link.
    this.terminal.parser.registerOscHandler(HYPERLINK_CODE, () => true);
    this.guardAgainstControlW();
    this.fit();
    new ResizeObserver(() => requestAnimationFrame(() => this.fit())).observe(this.element);
  }

  write(bytes: Uint8Array | string, onShown?: () => void): void {
    this.terminal.write(bytes, onShown);
  }

  /** `onBegun` is called once the last run's output has all been drawn. */
  beginRun(onBegun: () => void): void {
    this.write("", () => {
      this.spoken.forget();
      onBegun();
    });
  }

  reveal(): void {
    this.element.scrollIntoView({ block: "nearest" });
  }

  /** On a touch screen this only scrolls, since focus would raise a keyboard over the output. */
  takeFocus(): void {
    clearTimeout(this.focusTimer);
    this.reveal();
    if (this.hasFocus() || matchMedia("(pointer: coarse)").matches) return;
    if (document.activeElement instanceof HTMLElement) this.previousFocus = document.activeElement;
    this.terminal.focus();
  }

  /** Puts the focus back where `takeFocus` found it, unless the user has moved it. */
  returnFocus(): void {
    const previous = this.previousFocus;
    this.previousFocus = undefined;
    if (!this.hasFocus() || previous === undefined) return;
    (previous.closest("[hidden]") ? byId("run", HTMLElement) : previous).focus({
      preventScroll: true,
    });
  }

  /** The same, but keys that were meant for a game that has just ended must not edit the program. */
  returnFocusWhenQuiet(): void {
    const wait = this.lastKeyTime + QUIET_MS - performance.now();
    if (wait > 0) this.focusTimer = setTimeout(() => this.returnFocus(), wait);
    else this.returnFocus();
  }

  private hasFocus(): boolean {
    return this.element.contains(document.activeElement);
  }

  /** Keys that the guest never gets: Tab, so that the focus can leave; function keys; Copy; Paste. */
  private isForBrowser({ key, ctrlKey, altKey }: KeyboardEvent): boolean {
    const isClipboard = key.toLowerCase() === "v" || (key === "c" && this.terminal.hasSelection());
    return key === "Tab" || /^F\d+$/.test(key) || (ctrlKey && !altKey && isClipboard);
  }

  /** Ctrl+Alt and a letter types a control code, even one whose Ctrl key the browser keeps. */
  private typeControlCode(event: KeyboardEvent): boolean {
    if (!event.ctrlKey || !event.altKey || !/^[a-z]$/i.test(event.key)) return false;
    event.preventDefault();
    if (event.type === "keydown") this.onTyped(String.fromCharCode(event.key.charCodeAt(0) % 32));
    return true;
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
    this.showCursorRow();
  }

  /** Where room is short, the style sheet shows only some of the rows. */
  private showCursorRow(): void {
    const { scrollHeight, clientHeight } = this.element;
    const bottom = ((this.terminal.buffer.active.cursorY + 1) * scrollHeight) / ROWS;
    this.element.scrollTop = bottom - clientHeight;
  }
}
