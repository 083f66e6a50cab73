// The program in the editor: its name and dialect, the menu that it comes from, and links to it.

import { type Catalogue, type EditorProgram, stemFor } from "#core";
import type { Editor } from "../editor/editor";
import { byId, make, onClick } from "./dom";
import { Drafts } from "./drafts";
import { DialectControls } from "./dialect_controls";
import { decode, encode } from "./link";
import { showError, reasonOf } from "./notices";

const FIRST_EXAMPLE: string = "mandel";
const NEW_ENTRY: string = "new";
/** A program from a link or the drive, which becomes a draft when it is changed. */
const EXTERNAL_ENTRY: string = "visitor";
const DRAFT: string = "draft=";
const EXAMPLE: string = "example=";

function group(label: string, options: HTMLOptionElement[]): HTMLElement[] {
  const element = make("optgroup", ...options);
  element.label = label;
  return options.length > 0 ? [element] : [];
}

export class Programs {
  onEdit: () => void = () => undefined;
  onReplacement: () => void = () => undefined;
  private readonly menu: HTMLSelectElement = byId("programs", HTMLSelectElement);
  private readonly dialectControls: DialectControls;
  private readonly name: HTMLInputElement = byId("name", HTMLInputElement);
  private readonly drafts: Drafts = new Drafts();
  private entry: string = NEW_ENTRY;

  constructor(
    private readonly editor: Editor,
    private readonly catalogue: Catalogue,
  ) {
    this.dialectControls = new DialectControls(catalogue.dialects, (chosen) =>
      editor.setLanguage(chosen),
    );
    this.name.addEventListener("input", () => this.saveDraft());
    this.name.addEventListener("change", () => (this.name.value = this.current().name));
    this.menu.addEventListener("change", () => {
      this.choose(this.menu.value);
      this.clearLink();
    });
    editor.onEdit = () => {
      this.saveDraft();
      this.onEdit();
    };
    onClick("share", () => void this.share());
  }

  current(): EditorProgram {
    const name = stemFor(this.name.value).toLowerCase();
    return { name, ...this.editor.language(), text: this.editor.text() };
  }

  /** Opens what was open last time. Returns whether this is a first visit. */
  resume(): boolean {
    const last = this.drafts.lastOpen();
    if (last === undefined || !this.choose(last)) this.choose(EXAMPLE + FIRST_EXAMPLE);
    return last === undefined;
  }

  /** Opens what the address names. Returns whether that is an example, and so safe to run. */
  async followLink(): Promise<boolean> {
    const fields = new URLSearchParams(location.hash.slice(1));
    const [example, code] = [fields.get("example"), fields.get("program")];
    try {
      if (code !== null) {
        this.openExternal(await decode(code));
      } else if (example !== null) {
        if (!this.choose(EXAMPLE + example)) throw new Error("there is no such example");
        return true;
      } else if (fields.size > 0) {
        throw new Error("it names no program");
      }
    } catch (error) {
      showError(`Cannot open the link: ${reasonOf(error)}.`);
    }
    return false;
  }

  /** Opens a program that is not in the menu. */
  openExternal(program: EditorProgram): void {
    if (!this.dialectControls.has(program))
      throw new Error("its dialect is not one of this page’s");
    this.open(EXTERNAL_ENTRY, program);
  }

  /** Takes a link out of the address, or a reload would open it over what came after. */
  clearLink(): void {
    if (location.hash !== "") history.replaceState(null, "", location.pathname + location.search);
  }

  /** Returns whether there is such an entry. */
  private choose(entry: string): boolean {
    const program =
      entry === NEW_ENTRY
        ? { name: "untitled", ...this.dialectControls.chosen(), text: "" }
        : (this.drafts.all().find(([id]) => DRAFT + id === entry)?.[1] ??
          this.catalogue.examples.find(({ program }) => EXAMPLE + program.name === entry)?.program);
    if (program === undefined) return false;
    this.open(entry, program);
    this.drafts.setLastOpen(entry);
    return true;
  }

  private open(entry: string, program: EditorProgram): void {
    this.entry = entry;
    this.name.value = stemFor(program.name).toLowerCase();
    this.dialectControls.show(program);
    this.editor.open(program.text, this.dialectControls.chosen());
    this.drawMenu();
    this.onReplacement();
  }

  private saveDraft(): void {
    const program = this.current();
    const id = this.entry.startsWith(DRAFT) ? this.entry.slice(DRAFT.length) : undefined;
    if (program.text === "" && id !== undefined) this.drafts.discard(id);
    this.entry = program.text === "" ? NEW_ENTRY : DRAFT + this.drafts.keep(id, program);
    this.drafts.setLastOpen(this.entry);
    this.clearLink();
    this.drawMenu();
  }

  private drawMenu(): void {
    const drafts = this.drafts.all().map(([id, { name, text }]) => {
      const firstLine = /[^\s~'].{0,40}/u.exec(text)?.[0] ?? "";
      return new Option(`${name} (draft): ${firstLine}`, DRAFT + id);
    });
    const examples = this.catalogue.examples.map(
      ({ program: { name }, summary }) => new Option(`${name}: ${summary}`, EXAMPLE + name),
    );
    this.menu.replaceChildren(
      ...(this.entry === EXTERNAL_ENTRY ? [new Option(this.name.value, EXTERNAL_ENTRY)] : []),
      new Option("New program", NEW_ENTRY),
      ...group("Your drafts", drafts),
      ...group("Examples", examples),
    );
    this.menu.value = this.entry;
  }

  private async share(): Promise<void> {
    const link = new URL(location.href);
    try {
      const isExample = this.entry.startsWith(EXAMPLE);
      link.hash = isExample ? this.entry : `program=${await encode(this.current())}`;
    } catch (error) {
      return showError(`Cannot share it: ${reasonOf(error)}.`);
    }
    const [field, note] = [byId("link-text", HTMLInputElement), byId("link-copied", HTMLElement)];
    field.value = link.href;
    note.textContent = "";
    byId("link", HTMLDialogElement).showModal();
    field.select();
    try {
      await navigator.clipboard.writeText(link.href);
      note.textContent = "Copied to the clipboard.";
    } catch {
      note.textContent = "Copy it from the box.";
    }
  }
}
