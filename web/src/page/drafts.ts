// Whatever the user has typed, kept in the browser. Opening another program never loses it.

import type { EditorProgram } from "#core";
import { isProgram } from "./link";
import { showError, reasonOf } from "./notices";

const DRAFT_PREFIX: string = "zmouse/draft/";
const LAST_OPEN_KEY: string = "zmouse/open";

export class Drafts {
  /** Each as this tab last saw it. They last as long as the tab, even if storage is refused. */
  private readonly known: Map<string, EditorProgram> = new Map();
  /** Drafts that storage refused. Their stored copy differs, though no other tab changed it. */
  private readonly unsaved: Set<string> = new Set();
  private hasWarned: boolean = false;

  /** The newest first, with those of other tabs. */
  all(): [id: string, program: EditorProgram][] {
    const keys = this.withStorage((storage) => Object.keys(storage)) ?? [];
    for (const key of keys.filter((key) => key.startsWith(DRAFT_PREFIX))) {
      const id = key.slice(DRAFT_PREFIX.length);
      const program = this.known.get(id) ?? this.stored(id);
      if (program) this.known.set(id, program);
    }
    return [...this.known].sort(([a], [b]) => b.localeCompare(a));
  }

  /** Returns its id: a new one if it had none, or if another tab has changed that draft. */
  keep(oldId: string | undefined, program: EditorProgram): string {
    const id = oldId !== undefined && !this.wasChangedElsewhere(oldId) ? oldId : newId();
    if (oldId !== undefined && id !== oldId) this.known.delete(oldId);
    const isKept = this.withStorage((storage) => {
      storage.setItem(DRAFT_PREFIX + id, JSON.stringify(program));
      return true;
    });
    if (isKept) this.unsaved.delete(id);
    else this.unsaved.add(id);
    this.known.set(id, program);
    return id;
  }

  discard(id: string): void {
    if (!this.wasChangedElsewhere(id)) {
      this.withStorage((storage) => storage.removeItem(DRAFT_PREFIX + id));
    }
    this.known.delete(id);
  }

  /** The menu entry that was last open. */
  lastOpen(): string | undefined {
    return this.withStorage((storage) => storage.getItem(LAST_OPEN_KEY)) ?? undefined;
  }

  setLastOpen(entry: string): void {
    this.withStorage((storage) => storage.setItem(LAST_OPEN_KEY, entry));
  }

  private wasChangedElsewhere(id: string): boolean {
    const stored = this.unsaved.has(id) ? undefined : this.stored(id);
    return stored !== undefined && JSON.stringify(stored) !== JSON.stringify(this.known.get(id));
  }

  private stored(id: string): EditorProgram | undefined {
    try {
      const value: unknown = JSON.parse(localStorage.getItem(DRAFT_PREFIX + id) ?? "null");
      return isProgram(value) ? value : undefined;
    } catch {
      return undefined;
    }
  }

  private withStorage<T>(use: (storage: Storage) => T): T | undefined {
    try {
      return use(localStorage);
    } catch (error) {
      if (!this.hasWarned) {
        showError(`This browser will not keep your edits past a reload: ${reasonOf(error)}`);
      }
      this.hasWarned = true;
      return undefined;
    }
  }
}

/** An id starts with the time, so that ids sort by age. */
function newId(): string {
  return `${Date.now()}-${Math.random().toString(36).slice(2, 8)}`;
}
