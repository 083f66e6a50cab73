// What the page tells the editor, kept in CodeMirror's state.

import type { EditorProgram, Finding, Span } from "#core";
import { type EditorState, StateEffect, type StateEffectType, StateField } from "@codemirror/state";
import type { ViewUpdate } from "@codemirror/view";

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
/** What the last run reported. */
export const runFindings: Setting<Finding[]> = new Setting(true);
/** The T-states of each line. */
export const profile: Setting<number[]> = new Setting(true);

export function languageOf(state: EditorState): Language {
  return state.field(language.field) ?? { dialect: "", cells: 16 };
}

export function programOf(state: EditorState): EditorProgram {
  return { name: "", ...languageOf(state), text: state.doc.toString() };
}
