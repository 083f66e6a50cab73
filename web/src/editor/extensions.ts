// What CodeMirror knows of Mouse. All of it comes from the core's own lexer and checks.

import { check, type Finding, highlight, type EditorProgram, type Span } from "#core";
import { type Diagnostic, linter } from "@codemirror/lint";
import {
  type EditorState,
  type Extension,
  StateEffect,
  type StateEffectType,
  StateField,
} from "@codemirror/state";
import {
  Decoration,
  type DecorationSet,
  EditorView,
  ViewPlugin,
  type ViewUpdate,
} from "@codemirror/view";
import { reasonOf } from "../page/notices";

const CHECK_DELAY_MS: number = 250;

/** A value that the page sets in the editor. An edit clears one that is a place in the text. */
class Setting<T> {
  readonly set: StateEffectType<T | undefined> = StateEffect.define();
  readonly field: StateField<T | undefined>;

  constructor(isPlace: boolean) {
    this.field = StateField.define<T | undefined>({
      create: () => undefined,
      update: (value, { effects, docChanged }) => {
        const effect = effects.findLast((effect) => effect.is(this.set));
        return effect ? effect.value : isPlace && docChanged ? undefined : value;
      },
    });
  }

  hasChanged({ startState, state }: ViewUpdate): boolean {
    return startState.field(this.field) !== state.field(this.field);
  }
}

export type Language = Pick<EditorProgram, "dialect" | "cells">;

export const language: Setting<Language> = new Setting(false);
export const currentSymbol: Setting<Span> = new Setting(true);
export const failure: Setting<Finding> = new Setting(true);

export function languageOf(state: EditorState): Language {
  return state.field(language.field) ?? { dialect: "", cells: 16 };
}

function programOf(state: EditorState): EditorProgram {
  return { name: "", ...languageOf(state), text: state.doc.toString() };
}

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
    return [{ span: { from: 0, to: 0 }, isError: true, message: reasonOf(error) }];
  }
}

/** What `check` finds, and where the last run failed. */
function diagnostics({ state }: EditorView): Diagnostic[] {
  const [found, fault] = [findings(state), state.field(failure.field)];
  const isKnown = found.some(({ span, isError }) => isError && span.from === fault?.span.from);
  return (fault && !isKnown ? [fault, ...found] : found).map(({ span, isError, message }) => ({
    ...span,
    severity: isError ? "error" : "warning",
    message,
  }));
}

export function mouse(initialLanguage: Language): Extension {
  return [
    language.field.init(() => initialLanguage),
    currentSymbol.field,
    failure.field,
    ViewPlugin.fromClass(Highlighter, { decorations: ({ marks }) => marks }),
    EditorView.outerDecorations.from(currentSymbol.field, (span) =>
      span && span.from < span.to
        ? Decoration.set(Decoration.mark({ class: "current-symbol" }).range(span.from, span.to))
        : Decoration.none,
    ),
    linter(diagnostics, {
      delay: CHECK_DELAY_MS,
      needsRefresh: (update) => language.hasChanged(update) || failure.hasChanged(update),
    }),
  ];
}
