// The editor, as the rest of the page sees it.

import type { Finding, Span } from "#core";
import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { bracketMatching } from "@codemirror/language";
import { lintGutter, lintKeymap } from "@codemirror/lint";
import { EditorState } from "@codemirror/state";
import {
  EditorView,
  highlightActiveLine,
  highlightSpecialChars,
  keymap,
  lineNumbers,
  placeholder,
} from "@codemirror/view";
import { currentSymbol, failure, type Language, language, languageOf, mouse } from "./extensions";

export class Editor {
  onEdit: () => void = () => undefined;
  private readonly view: EditorView;

  constructor(parent: HTMLElement) {
    this.view = new EditorView({ parent });
  }

  /** Starts a new undo history, so that undoing never brings another program back. */
  open(text: string, initialLanguage: Language): void {
    const extensions = [
      lintGutter(),
      lineNumbers(),
      history(),
      highlightActiveLine(),
      highlightSpecialChars(),
      bracketMatching({ brackets: "()[]" }),
      placeholder('"Hello, world.!"  6 7 * !'),
      keymap.of([...defaultKeymap, ...historyKeymap, ...lintKeymap]),
      mouse(initialLanguage),
      EditorView.contentAttributes.of({ "aria-label": "Program text" }),
      // A dropped file goes to the drive, not into the text.
      EditorView.domEventHandlers({ drop: (event) => !!event.dataTransfer?.files.length }),
      EditorView.updateListener.of((update) => {
        if (update.docChanged || language.hasChanged(update)) this.onEdit();
      }),
    ];
    this.view.setState(EditorState.create({ doc: text, extensions }));
    this.view.scrollDOM.scrollTo(0, 0);
  }

  text(): string {
    return this.view.state.doc.toString();
  }

  language(): Language {
    return languageOf(this.view.state);
  }

  setLanguage(chosen: Language): void {
    this.view.dispatch({ effects: [language.set.of(chosen), failure.set.of(undefined)] });
  }

  cursor(): number {
    return this.view.state.selection.main.head;
  }

  reveal(): void {
    this.view.dom.closest("section")?.scrollIntoView({ block: "nearest" });
  }

  markSymbol(span: Span | undefined): void {
    const scroll = span ? [EditorView.scrollIntoView(span.from, { yMargin: 40, xMargin: 40 })] : [];
    this.view.dispatch({ effects: [currentSymbol.set.of(span), ...scroll] });
  }

  markFailure(finding: Finding): void {
    this.view.dispatch({
      effects: [
        failure.set.of(finding),
        EditorView.scrollIntoView(finding.span.from, { yMargin: 40 }),
      ],
      selection: { anchor: finding.span.from },
    });
  }

  clearMarks(): void {
    this.view.dispatch({ effects: [currentSymbol.set.of(undefined), failure.set.of(undefined)] });
  }
}
