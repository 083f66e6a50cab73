// The few ways in which the page touches the document. None of them reads a string as markup.

const GROUPED: Intl.NumberFormat = new Intl.NumberFormat("en");

export function byId<T extends HTMLElement>(id: string, type: new () => T): T {
  const element = document.getElementById(id);
  if (!(element instanceof type)) throw new Error(`the page has no ${type.name} called ${id}`);
  return element;
}

export function make<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  element.append(...children);
  return element;
}

export function withClass<T extends Element>(name: string, element: T): T {
  element.className = name;
  return element;
}

export function makeButton(content: Node | string, action: () => void): HTMLButtonElement {
  const button = make("button", content);
  button.addEventListener("click", action);
  return button;
}

export function quietButton(text: string, label: string, action: () => void): HTMLButtonElement {
  const button = withClass("quiet", makeButton(text, action));
  button.setAttribute("aria-label", label);
  return button;
}

/** A shortcut can click a button that is hidden, and that does nothing. */
export function onClick(id: string, action: () => void): void {
  const button = byId(id, HTMLButtonElement);
  button.addEventListener("click", () => {
    if (!button.hidden) action();
  });
}

/** If it is hidden while it holds the focus, the element `successor` gets that. */
export function setShown(id: string, isShown: boolean, successor: string = "run"): void {
  const element = byId(id, HTMLElement);
  if (!isShown && element.matches(":focus-within")) byId(successor, HTMLElement).focus();
  element.hidden = !isShown;
}

/** Scrolls `box`, and nothing round it, as little as it takes to show `child`. */
export function scrollWithin(box: HTMLElement, child: Element, margin: number): void {
  const [outer, inner] = [box.getBoundingClientRect(), child.getBoundingClientRect()];
  const down = Math.max(0, inner.bottom + margin - outer.bottom);
  box.scrollTop += Math.min(down, inner.top - margin - outer.top);
}

/** A section that the user opens may lie below the window's edge. */
export function revealWhenOpened(): void {
  for (const section of document.querySelectorAll("details")) {
    const reveal = (): void => section.scrollIntoView({ block: "nearest" });
    section.firstElementChild?.addEventListener("click", () => requestAnimationFrame(reveal));
  }
}

export function grouped(number: number): string {
  return GROUPED.format(number);
}

/** Leaves the same text alone, or a screen reader would say it again. */
export function setText(element: HTMLElement, text: string): void {
  if (element.textContent !== text) element.textContent = text;
}

export function download(name: string, bytes: Uint8Array): void {
  const link = make("a");
  link.href = URL.createObjectURL(new Blob([bytes.slice()], { type: "application/octet-stream" }));
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
