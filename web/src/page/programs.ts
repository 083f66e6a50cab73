// The program in the editor: its name, dialect and clock, and the menu that it comes from.

import { type Catalogue, type EditorProgram, stemFor } from "#core";
import type { EditorState } from "@codemirror/state";
import type { Editor } from "../editor/editor";
import { DialectControls } from "./dialect_controls";
import { byId, make, onClick, setShown } from "./dom";
import { type Draft, Drafts } from "./drafts";
import type { FrontPanel } from "./front_panel";
import type { SavedProgram } from "./link";
import { Signal } from "./signal";

const FIRST_EXAMPLE: string = "mandel";
/** For the examples that would calculate for over half a minute at 4 MHz. The rest run at that. */
const EXAMPLE_CLOCKS: Partial<Record<string, string>> = {
  mandel: "100",
  fib: "20",
  life: "20",
  pi: "20",
};
const NEW_PROGRAM: SavedProgram = { name: "untitled", dialect: "83", cells: 16, text: "" };
const DATE: Intl.DateTimeFormat = new Intl.DateTimeFormat(undefined, {
  month: "short",
  day: "numeric",
  hour: "numeric",
  minute: "numeric",
});

// The menu's entries.
const NEW: string = "new";
/** A program from a link, a file or Help, which becomes a draft when it is changed. */
const EXTERNAL: string = "external";
const DRAFT: string = "draft=";
const EXAMPLE: string = "example=";

function group(label: string, options: HTMLOptionElement[]): HTMLElement[] {
  const element = make("optgroup", ...options);
  element.label = label;
  return options.length > 0 ? [element] : [];
}

function draftOption([id, { name, text, savedAt }]: [string, Draft]): HTMLOptionElement {
  const firstLine = /[^\s~'].{0,30}/u.exec(text)?.[0] ?? "";
  return new Option(`${name} (${DATE.format(savedAt)}): ${firstLine}`, DRAFT + id);
}

export class Programs {
  readonly edited: Signal = new Signal();
  /** The editor has another program altogether. */
  readonly replaced: Signal = new Signal();
  readonly controls: DialectControls;
  private readonly menu: HTMLSelectElement = byId("programs", HTMLSelectElement);
  private readonly name: HTMLInputElement = byId("name", HTMLInputElement);
  private readonly drafts: Drafts = new Drafts();
  /** The undo history and breakpoints of each entry that has been open. */
  private readonly snapshots: Map<string, EditorState> = new Map();
  private entry: string = NEW;

  constructor(
    private readonly editor: Editor,
    private readonly panel: FrontPanel,
    private readonly catalogue: Catalogue,
  ) {
    this.controls = new DialectControls(catalogue.dialects, (chosen) => editor.setLanguage(chosen));
    this.name.addEventListener("input", () => this.saveDraft());
    this.name.addEventListener("change", () => (this.name.value = this.current().name));
    this.menu.addEventListener("change", () => {
      this.choose(this.menu.value);
      this.clearLink();
    });
    editor.edited.listen(() => this.onEdit());
    for (const signal of [this.controls.compileChanged, panel.clockChosen]) {
      signal.listen(() => this.savedDraft() && this.saveDraft());
    }
    onClick("delete", () => this.deleteDraft());
  }

  current(): EditorProgram {
    const name = stemFor(this.name.value).toLowerCase();
    return { name, ...this.controls.shown(), text: this.editor.text() };
  }

  withControls(): SavedProgram {
    return {
      ...this.current(),
      compiled: this.controls.compiles(),
      clock: this.panel.programClock(),
    };
  }

  /** The name of the example, if the editor holds one unchanged. */
  example(): string | undefined {
    return this.entry.startsWith(EXAMPLE) ? this.entry.slice(EXAMPLE.length) : undefined;
  }

  /** Opens what was open last time. Returns whether this is a first visit. */
  resume(): boolean {
    const last = this.drafts.lastOpen();
    if (last === undefined || !this.choose(last)) this.openExample(FIRST_EXAMPLE);
    return last === undefined;
  }

  /** Returns whether there is such an example. */
  openExample(name: string): boolean {
    return this.choose(EXAMPLE + name);
  }

  /** Opens a program that is not in the menu. */
  openExternal(program: SavedProgram): void {
    if (!this.controls.find(program.dialect))
      throw new Error("its dialect is not one of this page’s");
    this.open(EXTERNAL, program);
  }

  /** Opens the draft `id`, or if there is none, `program`, which an edit will save under that id. */
  openDraft(id: string, program: SavedProgram): void {
    if (!this.choose(DRAFT + id)) this.open(DRAFT + id, program);
    this.clearLink();
  }

  /** Takes a link out of the address, or a reload would open it over what came after. */
  clearLink(): void {
    if (location.hash !== "") history.replaceState(null, "", location.pathname + location.search);
  }

  /** Returns whether there is such an entry. */
  private choose(entry: string): boolean {
    const example = this.catalogue.examples.find(({ program }) => EXAMPLE + program.name === entry);
    const program = example
      ? { ...example.program, clock: EXAMPLE_CLOCKS[example.program.name] }
      : entry === NEW
        ? NEW_PROGRAM
        : this.drafts.find(entry.slice(DRAFT.length));
    if (program === undefined) return false;
    this.open(entry, program);
    this.drafts.setLastOpen(entry);
    return true;
  }

  /** A program that does not say whether to compile leaves that as it is. */
  private open(entry: string, program: SavedProgram): void {
    this.snapshots.set(this.entry, this.editor.snapshot());
    this.entry = entry;
    this.name.value = stemFor(program.name).toLowerCase();
    this.controls.show(program);
    if (program.compiled !== undefined) this.controls.setCompiles(program.compiled);
    this.editor.open(program.text, this.controls.shown(), this.snapshots.get(entry));
    this.drawMenu();
    this.replaced.emit();
    this.panel.setProgramClock(program.clock);
  }

  private onEdit(): void {
    this.controls.show({ ...this.current(), ...this.editor.language() });
    // A name that the user gave, or that a file has, is never changed.
    const isOurName = this.example() !== undefined || this.name.value === NEW_PROGRAM.name;
    if (isOurName && this.draftId() === undefined && this.editor.text() !== "") {
      this.name.value = this.drafts.unusedName(this.name.value);
    }
    this.saveDraft();
    this.edited.emit();
  }

  private draftId(): string | undefined {
    return this.entry.startsWith(DRAFT) ? this.entry.slice(DRAFT.length) : undefined;
  }

  private savedDraft(): Draft | undefined {
    const id = this.draftId();
    return id === undefined ? undefined : this.drafts.find(id);
  }

  /** An empty draft is not stored, but keeps its id in case the user types on. */
  private saveDraft(): void {
    const [program, id] = [this.withControls(), this.draftId()];
    if (program.text !== "") this.entry = DRAFT + this.drafts.keep(id, program);
    else if (id !== undefined) this.drafts.discard(id);
    else this.entry = NEW;
    this.drafts.setLastOpen(program.text === "" ? NEW : this.entry);
    this.clearLink();
    this.drawMenu();
  }

  private deleteDraft(): void {
    const id = this.draftId();
    if (id === undefined || !confirm(`Delete the draft ${this.current().name}?`)) return;
    this.drafts.discard(id);
    this.choose(NEW);
  }

  private drawMenu(): void {
    const examples = this.catalogue.examples.map(
      ({ program: { name }, summary }) => new Option(`${name}: ${summary}`, EXAMPLE + name),
    );
    const isSaved = this.savedDraft() !== undefined;
    const isListed = isSaved || this.entry === NEW || this.example() !== undefined;
    this.menu.replaceChildren(
      ...(isListed ? [] : [new Option(this.name.value, this.entry)]),
      new Option("New program", NEW),
      ...group("Your drafts", this.drafts.all().map(draftOption)),
      ...group("Examples", examples),
    );
    this.menu.value = this.entry;
    setShown("delete", isSaved, "programs");
  }
}
