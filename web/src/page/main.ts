// The page: its parts, and how they are joined. The core is loaded here too, for its knowledge
// of Mouse as text, but only the worker runs a machine.

import loadCore, { catalogue } from "#core";
import deflatedModule from "../../generated/core.zlib";
import { Editor } from "../editor/editor";
import { mountTour } from "../tour/main";
import { Boards } from "./boards";
import { byId, download, onClick, revealWhenOpened } from "./dom";
import { Drive } from "./drive";
import { DriveStore } from "./drive_store";
import { FrontPanel } from "./front_panel";
import { Help } from "./help";
import { Listing } from "./listing";
import { reasonOf, showError, showNotice } from "./notices";
import type { Playground } from "./playground";
import { Programs } from "./programs";
import { RunControls } from "./run_controls";
import { followLink, share } from "./sharing";
import { listenForShortcuts } from "./shortcuts";
import { SidePanel } from "./side_panel";
import { WorkerClient } from "./worker_client";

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
  const panel = new FrontPanel();
  const programs = new Programs(editor, panel, contents);
  const controls = new RunControls(worker, editor, programs, panel);
  const boards = new Boards(contents.boards, (job, hertz) => controls.boot(job, hertz));
  const drive = new Drive(worker, store, programs, contents, (files) => boards.offer(files));
  const playground: Playground = {
    openDraft: (id, program) => programs.openDraft(id, program),
    replaceText: (text) => editor.replaceText(text),
    program: () => programs.current(),
    run: () => controls.run(),
    setCompile: (isOn) => {
      programs.controls.setCompiles(isOn);
      programs.controls.compileChanged.emit();
    },
  };
  const side = new SidePanel(new Help(editor, programs), (root) => mountTour(root, playground));
  const startWorker = (): void => {
    worker.startWorker(store.all());
    controls.reset();
  };

  new Listing(worker, editor, programs);
  editor.cursorMoved.listen(() => side.refreshHelp());
  programs.replaced.listen(() => side.refreshHelp());
  drive.onBoot = ({ user, name }) => controls.boot({ kind: "disk", user, name });
  worker.on("notice", ({ text }) => showNotice(text));
  worker.on("error", ({ text }) => showError(text));
  worker.on("packed", ({ name, image }) => download(`${name.toUpperCase()}.COM`, image));
  worker.onCrash = (reason) => {
    showError(`The emulator broke down, and has been restarted: ${reason}`);
    startWorker();
  };
  onClick("pack", () =>
    worker.send({
      kind: "pack",
      program: programs.current(),
      compiled: programs.controls.compiles(),
    }),
  );
  onClick("share", () => void share(programs));
  listenForShortcuts();
  revealWhenOpened();

  const isFirstVisit = programs.resume();
  startWorker();
  const obeyLink = async (): Promise<void> => {
    const request = await followLink(programs);
    if (request === "run") controls.run();
    if (request === "tour") side.show("tour");
  };
  addEventListener("hashchange", () => void obeyLink());
  if (isFirstVisit && location.hash === "") {
    side.invite();
    controls.runUnattended();
  } else {
    await obeyLink();
  }
}

main().catch((error: unknown) => showError(`The playground cannot start: ${reasonOf(error)}`));
