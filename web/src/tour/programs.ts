// The tour's programs: showing one, and opening it in the editor.

import { byId, make } from "../page/dom";
import { highlighted } from "../page/mouse_code";
import type { Playground } from "../page/playground";

const DIALECT: string = "83";

export function programBlock(text: string, ...buttons: HTMLButtonElement[]): Node {
  return make("figure", make("pre", highlighted(text, DIALECT)), ...buttons);
}

/** Each name has a draft of its own, so the user's changes are still there on coming back. */
export function openProgram(page: Playground, name: string, text: string, compile: boolean): void {
  page.openDraft(`tour-${name}`, { name, dialect: DIALECT, cells: 16, text });
  page.setCompile(compile);
  // On a phone the editor is far below the lesson.
  byId("editor", HTMLElement).scrollIntoView({ block: "nearest" });
}
