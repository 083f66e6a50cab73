// The controls for the dialect and the width of its cells.

import type { DialectEntry } from "#core";
import type { Language } from "../editor/extensions";
import { byId } from "./dom";

export class DialectControls {
  private readonly menu: HTMLSelectElement = byId("dialect", HTMLSelectElement);
  private readonly wide: HTMLInputElement = byId("wide", HTMLInputElement);

  constructor(
    private readonly dialects: DialectEntry[],
    onChoice: (language: Language) => void,
  ) {
    this.menu.append(
      ...dialects.map(({ name, summary }) => new Option(`${name}: ${summary}`, name)),
    );
    for (const control of [this.menu, this.wide]) {
      control.addEventListener("change", () => {
        this.show(this.chosen());
        onChoice(this.chosen());
      });
    }
  }

  has({ dialect }: Language): boolean {
    return this.dialects.some(({ name }) => name === dialect);
  }

  chosen(): Language {
    return { dialect: this.menu.value, cells: this.wide.checked ? 32 : 16 };
  }

  /** As far as there is such a language. */
  show(language: Language): void {
    if (this.has(language)) this.menu.value = language.dialect;
    this.wide.disabled = !this.dialects[this.menu.selectedIndex]?.hasWideCells;
    this.wide.checked = language.cells === 32 && !this.wide.disabled;
  }
}
