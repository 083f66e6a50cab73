// Whatever the user has typed, kept in the browser. Opening another program never loses it.

import { programIn, type SavedProgram } from "./link";
import { showError, reasonOf } from "./notices";

const DRAFT_PREFIX: string = "zmouse/draft/";
const LONGEST_NAME: number = 8;
const LAST_OPEN_KEY: string = "zmouse/open";

export interface Draft extends SavedProgram {
  /** In milliseconds since 1970. */
  savedAt: number;
}

export class Drafts {
  /** Each as this tab last saw it. They last as long as the tab, even if storage is refused. */
  private readonly known: Map<string, Draft> = new Map();
  /** Drafts that storage refused. Their stored copy differs, though no other tab changed it. */
  private readonly unsaved: Set<string> = new Set();
  private hasWarned: boolean = false;

  /** The newest first, with those of other tabs. */
  all(): [id: string, program: Draft][] {
    const keys = this.withStorage((storage) => Object.keys(storage)) ?? [];
    for (const key of keys.filter((key) => key.startsWith(DRAFT_PREFIX))) {
      const id = key.slice(DRAFT_PREFIX.length);
      const program = this.known.get(id) ?? this.stored(id);
      if (program) this.known.set(id, program);
    }
    return [...this.known].sort(([, a], [, b]) => b.savedAt - a.savedAt);
  }

  find(id: string): Draft | undefined {
    return this.all().find(([other]) => other === id)?.[1];
  }

  /** `name`, or if a draft has that already, `name` with a number at its end. */
  unusedName(name: string): string {
    const used = new Set(this.all().map(([, draft]) => draft.name));
    let candidate = name;
    for (let number = 2; used.has(candidate); number++) {
      candidate = name.slice(0, LONGEST_NAME - String(number).length) + String(number);
    }
    return candidate;
  }

  /** Returns its id: a new one if it had none, or if another tab has changed that draft. */
  keep(oldId: string | undefined, saved: SavedProgram): string {
    const id = oldId !== undefined && !this.wasChangedElsewhere(oldId) ? oldId : newId();
    const program = { ...saved, savedAt: Date.now() };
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
    const known = this.known.get(id);
    return (
      stored !== undefined && (stored.savedAt !== known?.savedAt || stored.text !== known.text)
    );
  }

  private stored(id: string): Draft | undefined {
    try {
      const value: unknown = JSON.parse(localStorage.getItem(DRAFT_PREFIX + id) ?? "null");
      const [program, { savedAt }] = [programIn(value), Object(value) as Record<string, unknown>];
      // A draft of an older release has only the time in its id.
      return program && { ...program, savedAt: Number(savedAt) || parseInt(id) || 0 };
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

function newId(): string {
  return `${Date.now()}-${Math.random().toString(36).slice(2, 8)}`;
}
