// The controls for the dialect, the width of its cells, and compiling.

import { type DialectEntry, type EditorProgram, languageInForce } from "#core";
import type { Language } from "../editor/state";
import { byId } from "./dom";
import { showNotice } from "./notices";
import { Signal } from "./signal";

export class DialectControls {
  /** The user has turned Compile on or off. */
  readonly compileChanged: Signal = new Signal();
  private readonly menu: HTMLSelectElement = byId("dialect", HTMLSelectElement);
  private readonly wide: HTMLInputElement = byId("wide", HTMLInputElement);
  private readonly compile: HTMLInputElement = byId("compile", HTMLInputElement);
  private readonly compileHint: string = this.compile.labels?.[0]?.title ?? "";
  /** It outlasts a dialect that cannot be compiled. */
  private wantsCompiling: boolean = false;

  /** `onChoice` must lead to `show`. */
  constructor(
    private readonly dialects: DialectEntry[],
    onChoice: (language: Language) => void,
  ) {
    this.menu.append(
      ...dialects.map(({ name, summary }) => new Option(`Dialect ${name}: ${summary}`, name)),
    );
    for (const control of [this.menu, this.wide]) {
      control.addEventListener("change", () => {
        const choice = this.shown();
        onChoice(choice);
        if (JSON.stringify(this.shown()) !== JSON.stringify(choice)) {
          showNotice("The program’s first line chooses its dialect and cells. Change them there.");
        }
      });
    }
    this.compile.addEventListener("change", () => {
      this.wantsCompiling = this.compile.checked;
      this.compileChanged.emit();
    });
  }

  find(dialect: string): DialectEntry | undefined {
    return this.dialects.find(({ name }) => name === dialect);
  }

  shown(): Language {
    const isWide = this.wide.checked && this.find(this.menu.value)?.hasWideCells;
    return { dialect: this.menu.value, cells: isWide ? 32 : 16 };
  }

  compiles(): boolean {
    return this.compile.checked;
  }

  setCompiles(isWanted: boolean): void {
    this.wantsCompiling = isWanted;
    this.compile.checked = isWanted && !this.compile.disabled;
  }

  /** Shows what the program will run with. A settings line in its text wins over its fields. */
  show(program: EditorProgram): void {
    const { dialect, cells, canCompile } = languageInForce(program) ?? {
      ...program,
      canCompile: false,
    };
    if (this.find(dialect)) this.menu.value = dialect;
    this.wide.disabled = !this.find(this.menu.value)?.hasWideCells;
    this.wide.checked = cells === 32 && !this.wide.disabled;
    this.compile.disabled = !canCompile;
    for (const label of this.compile.labels ?? []) {
      label.title = canCompile ? this.compileHint : "This dialect cannot be compiled";
    }
    this.setCompiles(this.wantsCompiling);
  }
}
