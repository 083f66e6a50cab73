// The front panel: the counter, the lamps, and the clock and baud switches.

import type { Frame } from "#core";
import type { Speed } from "../protocol";
import { byId, make, setText } from "./dom";

const ADDRESS_LINES: number = 16;
const NOMINAL_MEGAHERTZ: number = 4;
const GROUPED: Intl.NumberFormat = new Intl.NumberFormat("en");

export class FrontPanel {
  private readonly clock: HTMLSelectElement = byId("clock", HTMLSelectElement);
  private readonly baud: HTMLSelectElement = byId("baud", HTMLSelectElement);
  /** A0 first. */
  private readonly lamps: HTMLElement[] = Array.from({ length: ADDRESS_LINES }, () => make("i"));

  constructor(onSpeed: (speed: Speed) => void, onKey: (text: string) => void) {
    byId("address", HTMLElement).append(...this.lamps.toReversed());
    for (const select of [this.clock, this.baud]) {
      select.addEventListener("change", () => onSpeed(this.speed()));
    }
    for (const key of byId("keys", HTMLElement).querySelectorAll("button")) {
      // The terminal keeps the focus, and so a phone keeps its keyboard.
      key.addEventListener("mousedown", (event) => event.preventDefault());
      key.addEventListener("click", () => onKey(String.fromCharCode(Number(key.dataset.code))));
    }
  }

  speed(): Speed {
    const hertz = this.clock.value === "max" ? null : Number(this.clock.value) * 1e6;
    return { hertz, baud: Number(this.baud.value) };
  }

  show({ tstates, address, state, status }: Frame): void {
    const seconds = (tstates / NOMINAL_MEGAHERTZ / 1e6).toFixed(2);
    setText(byId("tstates", HTMLElement), GROUPED.format(tstates));
    setText(byId("seconds", HTMLElement), `· ${seconds} s at ${NOMINAL_MEGAHERTZ} MHz`);
    this.lamps.forEach((lamp, line) => lamp.classList.toggle("lit", (address >> line) % 2 === 1));
    this.showStatus(state, status);
  }

  showStatus(state: Frame["state"], text: string): void {
    const status = byId("status", HTMLElement);
    status.dataset.state = state;
    setText(status, text);
  }
}
