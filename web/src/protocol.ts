// What the page and its worker say to each other. The types of the parts come from `wasm/`.

import type { Changes, DriveFile, Frame, Job, ListingLine, Motion, EditorProgram } from "#core";

export interface Speed {
  /** `null` for as fast as the host can go. */
  hertz: number | null;
  /** 0 for a line with no delay. */
  baud: number;
}

export type Request =
  | { kind: "load"; module: Uint8Array<ArrayBuffer> }
  | { kind: "start"; job: Job; jobId: number }
  | { kind: "stop" }
  | { kind: "speed"; speed: Speed }
  | { kind: "type"; text: string }
  | { kind: "go"; motion: Motion }
  /** Places in the editor. */
  | { kind: "breakpoints"; offsets: number[] }
  /** What the Z80 pane's memory is to show. */
  | { kind: "memory"; place: string }
  | { kind: "list"; program: EditorProgram }
  | { kind: "shown"; bytes: number }
  | { kind: "pack"; program: EditorProgram; compiled: boolean }
  | { kind: "put"; file: DriveFile; notice: string }
  /** Changes to the drive that the page has stored already, so the worker does not report them. */
  | { kind: "sync"; changes: Changes };

export type Reply =
  /** `jobId` tells a job's frames from those of the one before it. */
  | { kind: "frame"; frame: Frame; jobId: number }
  | { kind: "changes"; changes: Changes }
  | { kind: "packed"; name: string; image: Uint8Array }
  /** A string is the reason why the program cannot be compiled. */
  | { kind: "listing"; lines: ListingLine[] | string }
  | { kind: "notice"; text: string }
  | { kind: "error"; text: string };
