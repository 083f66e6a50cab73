// The panel beside the editor, which shows the tour or Help, and the invitation to the tour.

import { byId, onClick, setShown, setText } from "./dom";
import type { Help } from "./help";

type Topic = "tour" | "help";
const TOPICS: Topic[] = ["tour", "help"];

export class SidePanel {
  private topic: Topic | undefined;

  /** `mountTour` is called when the tour is first shown. */
  constructor(
    private readonly help: Help,
    private mountTour: ((root: HTMLElement) => void) | undefined,
  ) {
    for (const topic of TOPICS) {
      onClick(`${topic}-open`, () => this.show(this.topic === topic ? undefined : topic));
    }
    onClick("side-close", () => this.show(undefined));
    onClick("invitation-accept", () => this.show("tour"));
    onClick("invitation-decline", () => setShown("invitation", false));
  }

  invite(): void {
    setShown("invitation", true);
  }

  /** `undefined` closes it. */
  show(topic: Topic | undefined): void {
    setShown("side", topic !== undefined, `${this.topic ?? "help"}-open`);
    this.topic = topic;
    for (const other of TOPICS) {
      byId(other, HTMLElement).hidden = other !== topic;
      byId(`${other}-open`, HTMLElement).ariaExpanded = String(other === topic);
    }
    if (topic === undefined) return;
    if (topic === "tour") {
      setText(byId("side-name", HTMLElement), "A tour of Mouse");
      setShown("invitation", false);
      this.mountTour?.(byId("tour", HTMLElement));
      this.mountTour = undefined;
    }
    this.refreshHelp();
    byId("side-name", HTMLElement).focus();
  }

  /** Call when the editor's dialect, text or cursor has changed. */
  refreshHelp(): void {
    if (this.topic !== "help") return;
    setText(byId("side-name", HTMLElement), this.help.title());
    this.help.draw();
  }
}
