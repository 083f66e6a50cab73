// Drive A on the page: adding files, listing them, and taking them away again.

import {
  type Catalogue,
  type Changes,
  type DriveFile,
  fileNameFor,
  isProgramFile,
  mayBeDisk,
  programFile,
  readProgram,
} from "#core";
import { byId, download, make, onClick, quietButton } from "./dom";
import { showError, reasonOf } from "./notices";
import type { Programs } from "./programs";
import type { WorkerClient } from "./worker_client";
import type { DriveStore } from "./drive_store";

function isSame(a: Uint8Array, b: Uint8Array): boolean {
  return a.length === b.length && a.every((byte, index) => byte === b[index]);
}

function sizeOf({ bytes: { length } }: DriveFile): string {
  return length < 1024 ? `${length} bytes` : `${Math.ceil(length / 1024)}K`;
}

export class Drive {
  onBoot: (file: DriveFile) => void = () => undefined;
  /** The file that the editor last read or wrote, which it may replace without asking. */
  private edited: DriveFile | undefined;

  constructor(
    private readonly worker: WorkerClient,
    private readonly store: DriveStore,
    private readonly programs: Programs,
    private readonly catalogue: Catalogue,
    private readonly onListed: (files: DriveFile[]) => void,
  ) {
    worker.on("changes", ({ changes }) => this.keep(changes));
    store.onChangeElsewhere = (changes) => {
      worker.send({ kind: "sync", changes });
      this.draw();
    };
    // With another program in the editor, saving must ask before it replaces the last one's file.
    programs.replaced.listen(() => (this.edited = undefined));
    onClick("file-open", () => {
      const bar = byId("file", HTMLElement);
      bar.hidden = !bar.hidden;
      byId("file-open", HTMLElement).ariaExpanded = String(!bar.hidden);
    });
    const picker = byId("picker", HTMLInputElement);
    picker.addEventListener("change", () => {
      void this.add([...(picker.files ?? [])]);
      picker.value = "";
    });
    onClick("add", () => picker.click());
    onClick("save", () => this.saveProgram());
    this.acceptDrops();
    this.draw();
  }

  /** A file is listed only once a reload would find it. */
  private keep(changes: Changes): void {
    void this.store.apply(changes).then(() => this.draw());
  }

  private acceptDrops(): void {
    for (const type of ["dragover", "dragleave", "drop"] as const) {
      addEventListener(type, (event) => {
        if (!event.dataTransfer?.types.includes("Files")) return;
        event.preventDefault();
        document.body.classList.toggle("is-dropping", type === "dragover");
        if (type === "drop") void this.add([...event.dataTransfer.files]);
      });
    }
  }

  private async add(files: File[]): Promise<void> {
    // The store hears of a file only after the worker has it, so it misses a clash within one drop.
    const added = new Map<string, DriveFile>();
    const programToOpen = files.find(({ name }) => isProgramFile(name));
    for (const file of files) {
      try {
        if (file.size > this.catalogue.driveSize) {
          throw new Error(`the drive holds only ${this.catalogue.driveSize / 1024}K`);
        }
        const name = fileNameFor(file.name);
        const entry = { user: 0, name, bytes: new Uint8Array(await file.arrayBuffer()) };
        const alias = name === file.name.toUpperCase() ? "" : ` as ${name}`;
        const old = added.get(name) ?? this.store.find(0, name);
        if (this.put(entry, old, `${file.name} is on drive A:${alias}`)) added.set(name, entry);
        if (file === programToOpen) this.edit(entry);
      } catch (error) {
        showError(`Cannot add ${file.name}: ${reasonOf(error)}`);
      }
    }
  }

  private saveProgram(): void {
    const file = programFile(this.programs.current());
    const old = this.store.find(0, file.name);
    const isOwn = old && this.edited?.name === old.name && isSame(this.edited.bytes, old.bytes);
    if (this.put(file, isOwn ? undefined : old, `Saved as A:${file.name}`)) this.edited = file;
  }

  /** Returns false if the user would rather keep the `old` file. */
  private put(file: DriveFile, old: DriveFile | undefined, notice: string): boolean {
    if (old && !isSame(old.bytes, file.bytes) && !confirm(`Replace A:${file.name}?`)) return false;
    this.worker.send({ kind: "put", file, notice });
    return true;
  }

  private edit(file: DriveFile): void {
    try {
      this.programs.openExternal(readProgram(file));
      this.programs.clearLink();
      this.edited = file;
    } catch (error) {
      showError(`Cannot open ${file.name}: ${reasonOf(error)}`);
    }
  }

  private erase({ user, name }: DriveFile): void {
    if (!confirm(`Erase A:${name}?`)) return;
    const changes: Changes = { written: [], erased: [[user, name]] };
    this.worker.send({ kind: "sync", changes });
    this.keep(changes);
  }

  private row(file: DriveFile): HTMLElement {
    const user = file.user === 0 ? "" : `, user ${file.user}`;
    const button = (verb: string, action: () => void): HTMLElement =>
      quietButton(verb, `${verb} ${file.name}${user}`, action);
    return make(
      "li",
      make("code", file.name),
      make("small", sizeOf(file) + user),
      ...(isProgramFile(file.name) ? [button("Edit", () => this.edit(file))] : []),
      ...(mayBeDisk(file.name, file.bytes.length) ? [button("Boot", () => this.onBoot(file))] : []),
      button("Download", () => download(file.name, file.bytes)),
      button("Erase", () => this.erase(file)),
    );
  }

  private draw(): void {
    const list = byId("files", HTMLElement);
    const focused = list.querySelector(":focus")?.ariaLabel;
    const files = this.store.all();
    this.onListed(files);
    // A new file shows itself.
    if (files.length > list.children.length) byId("drive", HTMLDetailsElement).open = true;
    list.replaceChildren();
    for (const file of files) list.append(this.row(file));
    byId("file-count", HTMLElement).textContent =
      files.length === 1 ? "1 file" : `${files.length || "no"} files`;
    if (!focused) return;
    const successor = [...list.querySelectorAll("button")].find(
      ({ ariaLabel }) => ariaLabel === focused,
    );
    (successor ?? byId("add", HTMLElement)).focus();
  }
}
