// The Help panel: the symbols of the editor's dialect, and the one at its cursor.

import { explain, type HelpEntry, helpFor } from "#core";
import type { Editor } from "../editor/editor";
import { byId, make, makeButton, withClass } from "./dom";
import { highlighted } from "./mouse_code";
import type { Programs } from "./programs";

export class Help {
  /** The dialect that the list is for. */
  private dialect: string | undefined;

  constructor(
    private readonly editor: Editor,
    private readonly programs: Programs,
  ) {}

  title(): string {
    return `Help for ${this.programs.controls.find(this.programs.controls.shown().dialect)?.title ?? ""}`;
  }

  draw(): void {
    const program = this.programs.current();
    const cursor = this.editor.cursor();
    const found = explain(program, cursor) ?? explain(program, Math.max(0, cursor - 1));
    const atCursor = found
      ? [
          make("code", program.text.slice(found.span.from, found.span.to).slice(0, 24)),
          ` ${found.entry.sentence}`,
        ]
      : ["Put the cursor or the pointer on a symbol to see what it does."];
    byId("at-cursor", HTMLElement).replaceChildren(...atCursor);
    if (this.dialect !== program.dialect) this.drawSymbols(program.dialect);
  }

  private drawSymbols(dialect: string): void {
    this.dialect = dialect;
    const entries = helpFor(dialect);
    const sections = [...new Set(entries.map(({ group }) => group))].flatMap((group) => {
      const rows = entries.filter((entry) => entry.group === group);
      return [make("h3", group), make("dl", ...rows.flatMap((entry) => this.row(entry, dialect)))];
    });
    byId("symbols", HTMLElement).replaceChildren(...sections);
  }

  private row({ spelling, effect, sentence, example, prints }: HelpEntry, dialect: string): Node[] {
    const description = make("dd", `${sentence} `, make("small", effect));
    if (example !== undefined) {
      const button = makeButton(highlighted(example, dialect), () => {
        this.programs.openExternal({ name: "example", dialect, cells: 16, text: example });
        this.programs.clearLink();
      });
      const result = prints === undefined ? [] : [" prints ", make("samp", prints)];
      description.append(make("p", withClass("example", button), ...result));
    }
    return [make("dt", highlighted(spelling, dialect)), description];
  }
}
