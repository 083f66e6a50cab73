// Making a link to the editor's program, and following the link in the page's address.

import { byId } from "./dom";
import { decode, encode, fieldsOf } from "./link";
import { reasonOf, showError } from "./notices";
import type { Programs } from "./programs";

/** What a link asks for, once its program is open. Only an example is safe to run unasked. */
export type LinkRequest = "run" | "tour" | "nothing";

export async function followLink(programs: Programs): Promise<LinkRequest> {
  const fields = fieldsOf(location.hash);
  const [example, code] = [fields.get("example"), fields.get("program")];
  try {
    if (code !== null) {
      programs.openExternal(await decode(code));
    } else if (example !== null) {
      programs.controls.setCompiles(fields.has("compile"));
      if (!programs.openExample(example)) throw new Error("there is no such example");
      return "run";
    } else if (fields.has("tour")) {
      return "tour";
    } else if (fields.size > 0) {
      throw new Error("it names no program");
    }
  } catch (error) {
    showError(`Cannot open the link: ${reasonOf(error)}.`);
  }
  return "nothing";
}

export async function share(programs: Programs): Promise<void> {
  const [link, example] = [new URL(location.href), programs.example()];
  try {
    link.hash =
      example === undefined
        ? `program=${await encode(programs.withControls())}`
        : `example=${example}${programs.controls.compiles() ? "&compile" : ""}`;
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
