// Running and stepping: the buttons that start a job, and all that shows its frames.

import type { Frame, Job, Motion, RunMode, View } from "#core";
import type { Editor } from "../editor/editor";
import { byId, onClick, setShown, setText } from "./dom";
import type { FrontPanel } from "./front_panel";
import { showView } from "./inspector";
import { showNotice } from "./notices";
import type { Programs } from "./programs";
import { dropRemedies, showReports } from "./reports";
import { TerminalView } from "./terminal";
import type { WorkerClient } from "./worker_client";
import { setUpZ80Pane } from "./z80_pane";

/** The debugger's panes stay through a run this short, so that they do not flicker. */
const SHORT_RUN_MS: number = 400;

export class RunControls {
  private readonly terminal: TerminalView = new TerminalView((text) => this.type(text));
  private readonly profile: HTMLInputElement = byId("profile", HTMLInputElement);
  private job: Job | undefined;
  private jobId: number = 0;
  /** The job whose output the terminal is drawing now. It can lag behind `jobId`. */
  private jobIdOnScreen: number = 0;
  private state: Frame["state"] = "off";
  /** Whether the job keeps its history. */
  private canStep: boolean = false;
  /** Whether the editor still holds the job's program, so that places in it mean something. */
  private isCurrent: boolean = false;
  /** Whether the focus has left the terminal for a pause, and must go back for the next key. */
  private hasBeenPaused: boolean = false;
  private closingTimer: number | undefined;

  constructor(
    private readonly worker: WorkerClient,
    private readonly editor: Editor,
    private readonly programs: Programs,
    private readonly panel: FrontPanel,
  ) {
    worker.on("frame", ({ frame, jobId }) => this.receive(frame, jobId));
    panel.onKey = (text) => this.type(text);
    panel.speedChanged.listen(() => worker.send({ kind: "speed", speed: panel.speed() }));
    programs.edited.listen(() => this.onProgramEdited());
    programs.replaced.listen(() => this.onProgramReplaced());
    editor.breakpointsChanged.listen(() => this.onBreakpointsChanged());
    setUpZ80Pane((place) => worker.send({ kind: "memory", place }));
    this.profile.addEventListener(
      "change",
      () => this.profile.checked || editor.showProfile(undefined),
    );
    onClick("run", () => this.run());
    onClick("boot", () => this.boot({ kind: "boot" }));
    onClick("stop", () => this.stop());
    onClick("pause", () => this.pauseOrContinue());
    onClick("step", () => (this.isSteppable() ? this.go({ kind: "step" }) : this.startStepping()));
    onClick("back", () => this.go({ kind: "back" }));
    const motions: Record<string, () => Motion> = {
      over: () => ({ kind: "over" }),
      "to-cursor": () => ({ kind: "reach", offset: editor.cursor() }),
      instruction: () => ({ kind: "instruction" }),
      "instruction-back": () => ({ kind: "instructionBack" }),
    };
    for (const [id, motion] of Object.entries(motions)) {
      onClick(id, () => this.isSteppable() && this.go(motion()));
    }
  }

  /** Call for each new worker. */
  reset(): void {
    [this.job, this.state, this.canStep] = [undefined, "off", false];
    this.panel.useClockOf("program");
    this.panel.showStatus("off", "Ready");
    this.clearMarks();
    this.showButtons();
  }

  run(): void {
    this.runUnattended();
    this.terminal.takeFocus();
  }

  /** Leaves the focus where it is. */
  runUnattended(): void {
    this.startProgram(this.programs.controls.compiles() ? "compiled" : "interpreted");
  }

  startStepping(): void {
    this.startProgram("stepped");
  }

  /** `boardHertz` is for a board, whose clock cannot be changed. */
  boot(job: Job, boardHertz?: number): void {
    if (boardHertz === undefined) this.panel.useClockOf("system");
    else this.panel.useBoardClock(boardHertz);
    this.start(job);
    this.terminal.takeFocus();
  }

  private startProgram(mode: RunMode): void {
    const [program, breakpoints] = [this.programs.current(), this.editor.breakpoints()];
    const isProfiled = this.profile.checked && mode !== "stepped";
    this.panel.useClockOf("program");
    this.start({ kind: "run", program, mode, isProfiled, breakpoints });
    if (breakpoints.length > 0 && (mode === "compiled" || isProfiled)) {
      showNotice("A run with Compile or Profile on does not stop at breakpoints.");
    }
  }

  private start(job: Job): void {
    [this.job, this.state, this.canStep, this.isCurrent] = [job, "running", false, true];
    this.clearMarks();
    this.showButtons();
    this.panel.showStatus("running", "Starting");
    this.worker.send({ kind: "start", job, jobId: ++this.jobId });
  }

  private stop(): void {
    this.worker.send({ kind: "stop" });
  }

  private go(motion: Motion): void {
    this.worker.send({ kind: "go", motion });
  }

  private pauseOrContinue(): void {
    this.go({ kind: this.state === "paused" ? "continue" : "pause" });
    if (this.state === "paused") this.terminal.takeFocus();
  }

  private isSteppable(): boolean {
    return this.canStep && this.isCurrent && this.state !== "off";
  }

  /** A run carries on with the old text. Stepping stops, since the editor no longer shows it. */
  private onProgramEdited(): void {
    if (!byId("inspector", HTMLElement).hidden) this.stop();
    this.isCurrent = false;
    dropRemedies();
    this.showButtons();
  }

  private onProgramReplaced(): void {
    this.onProgramEdited();
    this.clearMarks();
    if (this.job?.kind === "run" && this.state !== "off") this.stop();
  }

  private onBreakpointsChanged(): void {
    if (this.isCurrent)
      this.worker.send({ kind: "breakpoints", offsets: this.editor.breakpoints() });
  }

  private type(text: string): void {
    const answersOldJob = this.jobIdOnScreen !== this.jobId && text.startsWith("\x1B[");
    if (!answersOldJob && this.state !== "off") this.worker.send({ kind: "type", text });
  }

  private receive(frame: Frame, jobId: number): void {
    const bytes = frame.output.length;
    if (jobId !== this.jobIdOnScreen) this.terminal.beginRun(() => (this.jobIdOnScreen = jobId));
    if (bytes > 0) {
      this.terminal.write(frame.output, () => this.worker.send({ kind: "shown", bytes }));
    }
    const before = this.state;
    const isRepeatOfEnd = before === "off" && frame.state === "off";
    if (jobId !== this.jobId || this.job === undefined || isRepeatOfEnd) return;
    [this.state, this.canStep] = [frame.state, frame.canStep];
    this.panel.show(frame);
    this.showButtons();
    this.showView(frame.view);
    if (frame.profile && this.isCurrent && this.profile.checked)
      this.editor.showProfile(frame.profile);
    if (frame.state !== before) this.onNewState(frame);
  }

  private onNewState({ state, reports }: Frame): void {
    if (state === "waiting" && this.hasBeenPaused) this.terminal.takeFocus();
    this.hasBeenPaused = state === "paused" || (this.hasBeenPaused && state === "running");
    if (state === "paused") this.terminal.returnFocus();
    if (state !== "off") return;
    this.terminal.returnFocusWhenQuiet();
    this.panel.useClockOf("program");
    showReports(reports, this.isCurrent ? this.editor : undefined);
  }

  private showView(view: View | undefined): void {
    if (view === undefined && this.state !== "off") {
      this.closingTimer ??= setTimeout(() => this.drawView(undefined), SHORT_RUN_MS);
    } else {
      this.drawView(view);
    }
  }

  private drawView(view: View | undefined): void {
    clearTimeout(this.closingTimer);
    this.closingTimer = undefined;
    const isOpening = view !== undefined && byId("inspector", HTMLElement).hidden;
    showView(view);
    if (isOpening) {
      showReports([], undefined);
      // On a phone, this puts the screen, the editor and the panes all in view.
      document.querySelector(".case")?.scrollIntoView({ block: "nearest" });
      document.querySelector(".program")?.scrollIntoView({ block: "nearest" });
    }
    this.editor.markSymbol(this.isCurrent ? view?.span : undefined);
  }

  private clearMarks(): void {
    showReports([], undefined);
    this.drawView(undefined);
    this.editor.clearMarks();
  }

  private showButtons(): void {
    const [pause, isPaused] = [byId("pause", HTMLElement), this.state === "paused"];
    setText(pause, isPaused ? "Continue" : "Pause");
    pause.dataset.icon = isPaused ? "run" : "pause";
    for (const id of ["stop", "pause"]) setShown(id, this.state !== "off");
    setShown("back", this.canStep && this.isCurrent, "step");
  }
}
