// Keys that press a button from anywhere on the page.

import { byId } from "./dom";

const BUTTONS: Partial<Record<string, string>> = {
  "Ctrl+Enter": "run",
  "Ctrl+\\": "stop",
  "Ctrl+s": "save",
  F4: "to-cursor",
  F7: "back",
  F8: "step",
  F9: "pause",
  "Shift+F7": "instruction-back",
  "Shift+F8": "instruction",
  F10: "over",
};

function press(event: KeyboardEvent): void {
  if (event.altKey || document.querySelector("dialog[open]")) return;
  const prefix = (event.ctrlKey || event.metaKey ? "Ctrl+" : "") + (event.shiftKey ? "Shift+" : "");
  const id = BUTTONS[prefix + event.key];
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
