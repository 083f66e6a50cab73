// The page: its parts, and how they are joined. The core is loaded here too, for its knowledge
// of Mouse as text, but only the worker runs a machine.

import loadCore, { catalogue } from "#core";
import deflatedModule from "../../generated/core.zlib";
import { Editor } from "../editor/editor";
import { RunControls } from "./run_controls";
import { byId, download, onClick } from "./dom";
import { Drive } from "./drive";
import { showNotice, showError, reasonOf } from "./notices";
import { Programs } from "./programs";
import { WorkerClient } from "./worker_client";
import { listenForShortcuts } from "./shortcuts";
import { DriveStore } from "./drive_store";

async function main(): Promise<void> {
  const stream = new Blob([deflatedModule])
    .stream()
    .pipeThrough(new DecompressionStream("deflate"));
  const module = new Uint8Array(await new Response(stream).arrayBuffer());
  const store = new DriveStore();
  // The terminal measures its font once, so that must come first.
  await Promise.all([
    loadCore({ module_or_path: module }),
    document.fonts.load("1em VT323"),
    store.load(),
  ]);
  const contents = catalogue();
  const worker = new WorkerClient(module);
  const editor = new Editor(byId("editor", HTMLElement));
  const programs = new Programs(editor, contents);
  const controls = new RunControls(worker, editor, () => programs.current());
  const drive = new Drive(worker, store, programs, contents);
  const startWorker = (): void => {
    worker.startWorker(store.all());
    controls.reset();
  };

  programs.onEdit = () => controls.onProgramEdited();
  programs.onReplacement = () => {
    controls.onProgramReplaced();
    drive.onProgramReplaced();
  };
  drive.onBoot = ({ user, name }) => controls.startAndFocus({ kind: "disk", user, name });
  worker.on("notice", ({ text }) => showNotice(text));
  worker.on("error", ({ text }) => showError(text));
  worker.on("packed", ({ name, image }) => download(`${name.toUpperCase()}.COM`, image));
  worker.onCrash = (reason) => {
    showError(`The emulator broke down, and has been restarted: ${reason}`);
    startWorker();
  };
  onClick("pack", () =>
    worker.send({ kind: "pack", program: programs.current(), compiled: controls.compiles() }),
  );
  onClick("help-open", () => byId("help", HTMLDialogElement).showModal());
  listenForShortcuts();

  const isFirstVisit = programs.resume();
  startWorker();
  const followLink = async (): Promise<void> => {
    if (await programs.followLink()) controls.startAndFocus(controls.runJob());
  };
  addEventListener("hashchange", () => void followLink());
  if (isFirstVisit && location.hash === "") controls.start(controls.runJob());
  else await followLink();
}

main().catch((error: unknown) => showError(`The playground cannot start: ${reasonOf(error)}`));
