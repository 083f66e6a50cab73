// What CodeMirror knows of Mouse. All of it comes from the core's own lexer, checks and tables.

import { check, explain, type Finding, highlight } from "#core";
import { type Diagnostic, linter } from "@codemirror/lint";
import type { EditorState, Extension } from "@codemirror/state";
import {
  Decoration,
  type DecorationSet,
  EditorView,
  hoverTooltip,
  type Tooltip,
  ViewPlugin,
  type ViewUpdate,
} from "@codemirror/view";
import { make, withClass } from "../page/dom";
import { reasonOf } from "../page/notices";
import { apply, nameOf } from "./remedies";
import { currentSymbol, language, programOf, runFindings } from "./state";

const CHECK_DELAY_MS: number = 250;

function colours({ state, viewport }: EditorView): DecorationSet {
  const pieces = highlight(programOf(state), viewport.from, viewport.to);
  return Decoration.set(
    pieces.map(({ span, role }) =>
      Decoration.mark({ class: `mouse-${role}` }).range(span.from, span.to),
    ),
  );
}

class Highlighter {
  marks: DecorationSet;

  constructor(view: EditorView) {
    this.marks = colours(view);
  }

  update(update: ViewUpdate): void {
    if (update.docChanged || update.viewportChanged || language.hasChanged(update)) {
      this.marks = colours(update.view);
    }
  }
}

function findings(state: EditorState): Finding[] {
  try {
    return check(programOf(state));
  } catch (error) {
    const span = { from: 0, to: 0 };
    return [{ span, severity: "error", message: reasonOf(error), notes: [], remedy: undefined }];
  }
}

/** What `check` finds, and what the last run added to that. */
function diagnostics({ state }: EditorView): Diagnostic[] {
  const found = findings(state);
  const isNew = ({ span, severity }: Finding): boolean =>
    !found.some(
      (other) =>
        other.span.from === span.from && (other.severity === "error" || severity !== "error"),
    );
  const fromRun = state.field(runFindings.field)?.filter(isNew) ?? [];
  return [...fromRun, ...found].map(({ span, severity, message, notes, remedy }) => ({
    ...span,
    severity: severity === "note" ? "info" : severity,
    message: [message, ...notes].join("\n"),
    actions: remedy && [
      {
        name: nameOf(remedy),
        // After an edit, the places in a remedy are stale until the next check.
        apply: (view) => view.state.doc === state.doc && apply(view, remedy),
      },
    ],
  }));
}

/** `side` is negative if the pointer is over the character before `offset`. */
function explanation({ state }: EditorView, offset: number, side: number): Tooltip | null {
  const found = explain(programOf(state), Math.max(0, side < 0 ? offset - 1 : offset));
  if (found === undefined) return null;
  const { name, effect, sentence } = found.entry;
  const heading = make("p", make("b", name), make("code", effect));
  const dom = withClass("explanation", make("div", heading, make("p", sentence)));
  return { pos: found.span.from, end: found.span.to, above: true, create: () => ({ dom }) };
}

export const mouse: Extension = [
  language.field,
  currentSymbol.field,
  runFindings.field,
  ViewPlugin.fromClass(Highlighter, { decorations: ({ marks }) => marks }),
  EditorView.outerDecorations.from(currentSymbol.field, (span) =>
    span && span.from < span.to
      ? Decoration.set(Decoration.mark({ class: "current-symbol" }).range(span.from, span.to))
      : Decoration.none,
  ),
  hoverTooltip(explanation, { hideOnChange: true }),
  linter(diagnostics, {
    delay: CHECK_DELAY_MS,
    needsRefresh: (update) => language.hasChanged(update) || runFindings.hasChanged(update),
  }),
];
