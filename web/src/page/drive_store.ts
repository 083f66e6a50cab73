// The page's copy of drive A, which is saved in IndexedDB. Every tab has the same drive.

import type { Changes, DriveFile } from "#core";
import { createStore, delMany, setMany, type UseStore, values } from "idb-keyval";
import { showError, reasonOf } from "./notices";

function keyOf(user: number, name: string): string {
  return `${user}/${name}`;
}

export class DriveStore {
  onChangeElsewhere: (changes: Changes) => void = () => undefined;
  private readonly otherTabs: BroadcastChannel = new BroadcastChannel("zmouse/drive-a");
  private readonly files: Map<string, DriveFile> = new Map();
  private readonly database: UseStore = createStore("zmouse", "drive-a");

  async load(): Promise<void> {
    this.otherTabs.addEventListener("message", ({ data: changes }: MessageEvent<Changes>) => {
      this.copy(changes);
      this.onChangeElsewhere(changes);
    });
    try {
      for (const file of await values<DriveFile>(this.database)) {
        this.files.set(keyOf(file.user, file.name), file);
      }
    } catch (error) {
      showError(`Cannot read drive A: from this browser’s storage: ${reasonOf(error)}`);
    }
  }

  all(): DriveFile[] {
    return [...this.files.values()].sort((a, b) => a.user - b.user || (a.name < b.name ? -1 : 1));
  }

  find(user: number, name: string): DriveFile | undefined {
    return this.files.get(keyOf(user, name));
  }

  /** The copy changes at once, and the promise resolves when the database has caught up. */
  async apply(changes: Changes): Promise<void> {
    const { written, erased } = changes;
    const records = written.map((file): [string, DriveFile] => [keyOf(file.user, file.name), file]);
    const gone = erased.map(([user, name]) => keyOf(user, name));
    this.copy(changes);
    this.otherTabs.postMessage(changes);
    try {
      await Promise.all([setMany(records, this.database), delMany(gone, this.database)]);
    } catch (error) {
      showError(`Drive A: will not survive a reload, so download your files: ${reasonOf(error)}`);
    }
  }

  private copy({ written, erased }: Changes): void {
    for (const file of written) this.files.set(keyOf(file.user, file.name), file);
    for (const [user, name] of erased) this.files.delete(keyOf(user, name));
  }
}
