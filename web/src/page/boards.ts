// The hobby boards: booting one with Mouse or a ROM from drive A, and downloading Mouse for one.

import { type BoardEntry, type DriveFile, type Job, mouseRom } from "#core";
import { byId, download, make, quietButton } from "./dom";

const ROM_FILE: RegExp = /\.(ROM|BIN|HEX)$/;

export class Boards {
  private readonly menu: HTMLSelectElement = byId("rom", HTMLSelectElement);
  private readonly bank: HTMLInputElement = byId("bank", HTMLInputElement);

  constructor(boards: BoardEntry[], onBoot: (job: Job, hertz: number) => void) {
    const row = ({ name, title, hertz }: BoardEntry): HTMLElement => {
      const boot = (): void => onBoot({ kind: "board", name, rom: this.rom() }, hertz);
      const getRom = (): void => download("MOUSE.ROM", mouseRom(name));
      return make(
        "li",
        make("span", title),
        quietButton("Boot", `Boot ${name}`, boot),
        quietButton("MOUSE.ROM", `Download MOUSE.ROM for ${name}`, getRom),
      );
    };
    byId("board-list", HTMLElement).append(...boards.map(row));
    this.menu.addEventListener("change", () => this.showBank());
  }

  /** Offers those of drive A's files that may be ROMs. */
  offer(files: DriveFile[]): void {
    const chosen = this.menu.value;
    const roms = files.filter(({ user, name }) => user === 0 && ROM_FILE.test(name));
    const options = roms.map(({ name }) => new Option(name, name, false, name === chosen));
    this.menu.replaceChildren(new Option("Mouse", ""), ...options);
    this.showBank();
  }

  private rom(): [string, number] | undefined {
    const bank = this.bank.validity.valid ? Number(this.bank.value) : 0;
    return this.menu.value === "" ? undefined : [this.menu.value, bank];
  }

  private showBank(): void {
    for (const label of this.bank.labels ?? []) label.hidden = this.menu.value === "";
  }
}
