// Acting on a finding's advice: an edit to the text, or another dialect or width of cell.

import type { Remedy } from "#core";
import type { EditorView } from "@codemirror/view";
import { language, languageOf } from "./state";

export function nameOf(remedy: Remedy): string {
  switch (remedy.kind) {
    case "edit":
      return "Fix it";
    case "dialect":
      return `Use dialect ${remedy.dialect}`;
    case "cells":
      return `Use ${remedy.cells}-bit cells`;
  }
}

export function apply(view: EditorView, remedy: Remedy): void {
  if (remedy.kind === "edit") {
    view.dispatch({ changes: { ...remedy.span, insert: remedy.text } });
  } else {
    const change = remedy.kind === "cells" ? { cells: remedy.cells } : { dialect: remedy.dialect };
    view.dispatch({ effects: language.set.of({ ...languageOf(view.state), ...change }) });
  }
}
