// The front panel: the counter, the lamps, the clock and baud switches, and the keys.

import type { Frame } from "#core";
import type { Speed } from "../protocol";
import { byId, grouped, make, setShown, setText } from "./dom";
import { Signal } from "./signal";

const ADDRESS_LINES: number = 16;
const USUAL_CLOCK: string = "4";
/** What xterm.js would send for each key on the panel. */
const KEY_CODES: Partial<Record<string, string>> = {
  ArrowUp: "\x1B[A",
  ArrowDown: "\x1B[B",
  ArrowRight: "\x1B[C",
  ArrowLeft: "\x1B[D",
  Space: " ",
  Enter: "\r",
  Escape: "\x1B",
  "^C": "\x03",
  "^Z": "\x1A",
};

/** What the clock is for: the editor's program, or a system that has been booted. */
export type ClockUser = "program" | "system";

export class FrontPanel {
  readonly speedChanged: Signal = new Signal();
  /** The user has moved the Clock switch. */
  readonly clockChosen: Signal = new Signal();
  onKey: (text: string) => void = () => undefined;
  private readonly clock: HTMLSelectElement = byId("clock", HTMLSelectElement);
  private readonly baud: HTMLSelectElement = byId("baud", HTMLSelectElement);
  /** A program brings its own clock, which would not suit a game at `A>`. */
  private readonly clocks: Record<ClockUser, string> = {
    program: USUAL_CLOCK,
    system: USUAL_CLOCK,
  };
  private user: ClockUser = "program";
  /** A0 first. */
  private readonly lamps: HTMLElement[] = Array.from({ length: ADDRESS_LINES }, () => make("i"));

  constructor() {
    byId("address", HTMLElement).append(...this.lamps.toReversed());
    this.clock.addEventListener("change", () => {
      this.clocks.system = this.clock.value;
      if (this.user === "program") this.clocks.program = this.clock.value;
      this.clockChosen.emit();
      this.speedChanged.emit();
    });
    this.baud.addEventListener("change", () => this.speedChanged.emit());
    for (const key of document.querySelectorAll<HTMLElement>("[data-key]")) {
      // The terminal keeps the focus, and so a phone keeps its keyboard.
      key.addEventListener("mousedown", (event) => event.preventDefault());
      key.addEventListener("click", () => this.onKey(KEY_CODES[key.dataset.key ?? ""] ?? ""));
    }
  }

  speed(): Speed {
    const hertz = this.clock.value === "max" ? null : Number(this.clock.value) * 1e6;
    return { hertz, baud: Number(this.baud.value) };
  }

  programClock(): string {
    return this.clocks.program;
  }

  /** A value that the switch does not have gives the usual clock. */
  setProgramClock(clock: string | undefined): void {
    const option = [...this.clock.options].find(({ value }) => value === clock);
    this.clocks.program = option?.value ?? USUAL_CLOCK;
    if (this.user === "program") this.useClockOf("program");
  }

  useClockOf(user: ClockUser): void {
    this.user = user;
    this.clock.value = this.clocks[user];
    this.clock.disabled = this.baud.disabled = false;
    this.speedChanged.emit();
  }

  /** A board has its own crystal, which also sets its baud. */
  useBoardClock(hertz: number): void {
    const option = byId("board-clock", HTMLOptionElement);
    [option.value, option.text] = [String(hertz / 1e6), `${(hertz / 1e6).toFixed(2)} MHz`];
    [this.user, option.selected] = ["system", true];
    this.clock.disabled = this.baud.disabled = true;
    this.speedChanged.emit();
  }

  show({ tstates, hertz, address, state, status }: Frame): void {
    const seconds = hertz && `· ${(tstates / hertz).toFixed(2)} s at ${hertz / 1e6} MHz`;
    setText(byId("tstates", HTMLElement), grouped(tstates));
    setText(byId("seconds", HTMLElement), seconds || "");
    this.lamps.forEach((lamp, line) => lamp.classList.toggle("lit", (address >> line) % 2 === 1));
    this.showStatus(state, status);
  }

  showStatus(state: Frame["state"], text: string): void {
    const status = byId("status", HTMLElement);
    status.dataset.state = state;
    setText(status, text);
    for (const id of ["control-keys", "game-keys"])
      setShown(id, state === "running" || state === "waiting");
  }
}
