// What the tour can do with the rest of the page.

import type { EditorProgram } from "#core";

export interface Playground {
  /** Opens the draft `id`, or if there is none, `program`, which an edit will save under that id. */
  openDraft(id: string, program: EditorProgram): void;
  /** As an edit, which can be undone. */
  replaceText(text: string): void;
  program(): EditorProgram;
  run(): void;
  setCompile(isOn: boolean): void;
}
