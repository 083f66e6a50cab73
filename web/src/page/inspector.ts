// The debugger's panes for Mouse. The core says which there are, and what is in them.

import type { Pane, View } from "#core";
import { byId, make, setShown, withClass } from "./dom";
import { showZ80 } from "./z80_pane";

function drawPane({ title, rows }: Pane): HTMLElement {
  const items = rows.map(([name, value]) => make("li", make("span", name), make("span", value)));
  const pane = make("section", make("h2", title), make("ol", ...items));
  pane.setAttribute("aria-label", title);
  return pane;
}

/** `undefined` closes the panes. */
export function showView(view: View | undefined): void {
  setShown("inspector", view !== undefined, "step");
  setShown("z80", view !== undefined, "step");
  if (view === undefined) return;
  const sentence = make(
    "span",
    ...(view.symbol === "" ? [] : [make("code", view.symbol), " "]),
    withClass(view.isError ? "error" : "", make("span", view.sentence)),
    withClass("unseen", make("span", view.place && ` (${view.place})`)),
  );
  // A screen reader would say the same sentence again at each instruction.
  const position = byId("position", HTMLElement);
  if (position.textContent !== sentence.textContent) position.replaceChildren(sentence);
  byId("panes", HTMLElement).replaceChildren(...view.panes.map(drawPane));
  showZ80(view);
}
