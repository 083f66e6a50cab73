// What a run has to say under the editor: its error, warnings and advice.

import type { RunReport } from "#core";
import type { Editor } from "../editor/editor";
import { nameOf } from "../editor/remedies";
import { byId, make, makeButton, withClass } from "./dom";

function draw({ finding, place }: RunReport, editor: Editor | undefined): HTMLElement {
  const { severity, message, notes, remedy } = finding;
  const heading = make("b", severity + (place === undefined ? "" : ` at ${place}`));
  const element = make("div", make("p", heading, `: ${message}`));
  element.append(...notes.map((note) => make("p", note)));
  if (remedy && editor) {
    const button = makeButton(nameOf(remedy), () => {
      editor.applyRemedy(remedy);
      editor.focus();
    });
    element.append(button);
  }
  return withClass(severity, element);
}

/** `editor` is given only if it still holds the program that ran. */
export function showReports(reports: RunReport[], editor: Editor | undefined): void {
  const list = byId("report", HTMLElement);
  list.replaceChildren(...reports.map((it) => draw(it, it.isInEditor ? editor : undefined)));
  if (reports.length === 0) return;
  const placed = reports.filter(({ isInEditor, place }) => isInEditor && place !== undefined);
  editor?.markFindings(placed.map(({ finding }) => finding));
  if (reports[0]?.finding.severity === "error") list.scrollIntoView({ block: "nearest" });
}

/** After an edit, the words may still help, but the buttons would act on the wrong text. */
export function dropRemedies(): void {
  for (const button of byId("report", HTMLElement).querySelectorAll("button")) button.remove();
}
