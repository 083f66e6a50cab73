// The editor, as the rest of the page sees it.

import type { Finding, Remedy, Span } from "#core";
import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { bracketMatching } from "@codemirror/language";
import { lintGutter, lintKeymap } from "@codemirror/lint";
import { EditorState, type Extension, type StateEffect } from "@codemirror/state";
import {
  EditorView,
  highlightActiveLine,
  highlightSpecialChars,
  keymap,
  placeholder,
  tooltips,
  type ViewUpdate,
} from "@codemirror/view";
import { Signal } from "../page/signal";
import { mouse } from "./extensions";
import { breakpoints, breakpointsIn, margins } from "./margins";
import { apply } from "./remedies";
import { currentSymbol, type Language, language, languageOf, profile, runFindings } from "./state";

const SCROLL_MARGIN: number = 40;

export class Editor {
  /** The user has changed the text or its language. */
  readonly edited: Signal = new Signal();
  readonly cursorMoved: Signal = new Signal();
  readonly breakpointsChanged: Signal = new Signal();
  private readonly view: EditorView;
  private readonly extensions: Extension = [
    margins,
    lintGutter(),
    history(),
    highlightActiveLine(),
    highlightSpecialChars(),
    bracketMatching({ brackets: "()[]" }),
    placeholder('"Hello, world.!"  6 7 * !'),
    keymap.of([...defaultKeymap, ...historyKeymap, ...lintKeymap]),
    mouse,
    tooltips({ parent: document.body }),
    EditorView.contentAttributes.of({ "aria-label": "Program text" }),
    // The page opens a dropped file, so it is not inserted into the text.
    EditorView.domEventHandlers({ drop: (event) => !!event.dataTransfer?.files.length }),
    EditorView.updateListener.of((update) => this.notify(update)),
  ];

  constructor(parent: HTMLElement) {
    this.view = new EditorView({ parent, extensions: this.extensions });
  }

  /** The text with its undo history, cursor and breakpoints, to give back to `open`. */
  snapshot(): EditorState {
    return this.view.state;
  }

  /** Each program has its own undo history, so that undoing never brings another one back. */
  open(text: string, chosen: Language, earlier?: EditorState): void {
    const state =
      earlier?.doc.toString() === text
        ? earlier
        : EditorState.create({ doc: text, extensions: this.extensions });
    this.view.setState(state.update({ effects: [language.set.of(chosen), ...noMarks()] }).state);
    this.view.scrollDOM.scrollTo(0, 0);
  }

  text(): string {
    return this.view.state.doc.toString();
  }

  /** As an edit, which can be undone. */
  replaceText(insert: string): void {
    this.view.dispatch({ changes: { from: 0, to: this.view.state.doc.length, insert } });
  }

  language(): Language {
    return languageOf(this.view.state);
  }

  setLanguage(chosen: Language): void {
    this.view.dispatch({ effects: [language.set.of(chosen), ...noMarks()] });
  }

  applyRemedy(remedy: Remedy): void {
    apply(this.view, remedy);
  }

  cursor(): number {
    return this.view.state.selection.main.head;
  }

  /** Counted from 1. */
  cursorLine(): number {
    return this.view.state.doc.lineAt(this.cursor()).number;
  }

  goToLine(number: number): void {
    const { doc } = this.view.state;
    this.moveCursor(doc.line(Math.min(number, doc.lines)).from);
  }

  /** The start of each line that has one. */
  breakpoints(): number[] {
    return breakpointsIn(this.view.state);
  }

  focus(): void {
    this.view.focus();
  }

  markSymbol(span: Span | undefined): void {
    this.view.dispatch({ effects: currentSymbol.set.of(span) });
    if (span) this.scrollTo(span.from);
  }

  /** The cursor goes to the first, if that is an error. */
  markFindings(findings: Finding[]): void {
    this.view.dispatch({ effects: runFindings.set.of(findings) });
    if (findings[0]?.severity === "error") this.moveCursor(findings[0].span.from);
  }

  showProfile(tstatesOfLines: number[] | undefined): void {
    this.view.dispatch({ effects: profile.set.of(tstatesOfLines) });
  }

  clearMarks(): void {
    this.view.dispatch({ effects: noMarks() });
  }

  private moveCursor(anchor: number): void {
    this.view.dispatch({ selection: { anchor } });
    this.scrollTo(anchor);
  }

  /** Scrolls only the editor. CodeMirror's own way would also scroll the output off a phone. */
  private scrollTo(offset: number): void {
    const { scrollDOM: box } = this.view;
    const { top, bottom } = this.view.lineBlockAt(offset);
    const column = offset - this.view.state.doc.lineAt(offset).from;
    const left = column * this.view.defaultCharacterWidth;
    const width = box.clientWidth - this.view.contentDOM.offsetLeft;
    const margin = Math.min(SCROLL_MARGIN, box.clientHeight / 3);
    box.scrollTo(
      Math.min(Math.max(box.scrollLeft, left + 2 * SCROLL_MARGIN - width), left - SCROLL_MARGIN),
      Math.min(Math.max(box.scrollTop, bottom + margin - box.clientHeight), top - margin),
    );
  }

  private notify(update: ViewUpdate): void {
    const isEdit = update.docChanged || language.hasChanged(update);
    if (isEdit) this.edited.emit();
    else if (update.state.field(breakpoints) !== update.startState.field(breakpoints)) {
      this.breakpointsChanged.emit();
    }
    if (isEdit || update.selectionSet) this.cursorMoved.emit();
  }
}

function noMarks(): StateEffect<unknown>[] {
  return [currentSymbol, runFindings, profile].map(({ set }) => set.of(undefined));
}
