// Keys that press a button from anywhere on the page.

import { byId } from "./dom";

const BUTTONS: Partial<Record<string, string>> = {
  "Ctrl+Enter": "run",
  "Ctrl+\\": "stop",
  "Ctrl+s": "save",
  F4: "to-cursor",
  F7: "back",
  F8: "step",
  F9: "continue",
  F10: "over",
};

function press(event: KeyboardEvent): void {
  if (event.altKey || event.shiftKey || document.querySelector("dialog[open]")) return;
  const id = BUTTONS[(event.ctrlKey || event.metaKey ? "Ctrl+" : "") + event.key];
  // To a guest, ^S is a key like any other.
  const isForGuest = id === "save" && byId("terminal", HTMLElement).matches(":focus-within");
  if (id === undefined || isForGuest) return;
  event.preventDefault();
  event.stopPropagation();
  byId(id, HTMLButtonElement).click();
}

export function listenForShortcuts(): void {
  addEventListener("keydown", press, { capture: true });
}
