// Messages in the page's corner. A notice goes by itself; an error stays until it is dismissed.

import { byId, make, quietButton } from "./dom";

const NOTICE_MS: number = 6000;
const MOST_NOTICES: number = 4;

function add(text: string): HTMLElement {
  const list = byId("notices", HTMLElement);
  const notice = make("div", make("p", text));
  notice.append(quietButton("OK", "Dismiss", () => notice.remove()));
  for (const other of [...list.children]) {
    if (other.firstChild?.textContent === text) other.remove();
  }
  if (list.children.length >= MOST_NOTICES) {
    (list.querySelector("div:not(.error)") ?? list.firstChild)?.remove();
  }
  list.append(notice);
  return notice;
}

export function showNotice(text: string): void {
  const notice = add(text);
  setTimeout(() => notice.remove(), NOTICE_MS);
}

export function showError(text: string): void {
  add(text).className = "error";
}

export function reasonOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
