// Running and stepping: the buttons that start a job, and all that shows its frames.

import type { Failure, Frame, Job, Motion, EditorProgram } from "#core";
import type { Editor } from "../editor/editor";
import { byId, onClick, setEnabled } from "./dom";
import { showView } from "./inspector";
import { FrontPanel } from "./front_panel";
import type { WorkerClient } from "./worker_client";
import { TerminalView } from "./terminal";

export class RunControls {
  private readonly screen: TerminalView = new TerminalView((text) => this.type(text));
  private readonly panel: FrontPanel = new FrontPanel(
    (speed) => this.worker.send({ kind: "speed", speed }),
    (text) => this.type(text),
  );
  /** `undefined` once it is over. */
  private job: Job | undefined;
  private jobId: number = 0;
  /** The job whose output the terminal is drawing now. It can lag behind `jobId`. */
  private jobIdOnScreen: number = 0;
  private state: Frame["state"] = "off";
  /** Whether the editor still holds the job's program, so that places in it mean something. */
  private isCurrent: boolean = false;
  /** Where the focus was before a step asked for a key. */
  private focusBeforeInput: HTMLElement | undefined;

  constructor(
    private readonly worker: WorkerClient,
    private readonly editor: Editor,
    private readonly program: () => EditorProgram,
  ) {
    worker.on("frame", ({ frame, jobId }) => this.receive(frame, jobId));
    onClick("run", () => this.startAndFocus(this.runJob()));
    onClick("boot", () => this.startAndFocus({ kind: "boot" }));
    onClick("stop", () => this.stop());
    onClick("step", () => (this.isStepping() ? this.go({ kind: "step" }) : this.startStepping()));
    onClick("back", () => this.go({ kind: "back" }));
    onClick("over", () => this.go({ kind: "over" }));
    onClick("to-cursor", () => this.go({ kind: "reach", offset: editor.cursor() }));
    onClick("continue", () => this.go({ kind: this.state === "paused" ? "continue" : "pause" }));
  }

  compiles(): boolean {
    return byId("compile", HTMLInputElement).checked;
  }

  runJob(): Job {
    return { kind: "run", program: this.program(), compiled: this.compiles() };
  }

  /** Call for each new worker. */
  reset(): void {
    this.job = undefined;
    this.worker.send({ kind: "speed", speed: this.panel.speed() });
    this.panel.showStatus("off", "Ready");
    this.clearMarks();
    this.enableButtons();
  }

  start(job: Job): void {
    this.job = job;
    this.isCurrent = true;
    this.clearMarks();
    this.enableButtons();
    this.panel.showStatus("running", "Starting");
    this.worker.send({ kind: "start", job, jobId: ++this.jobId });
  }

  startAndFocus(job: Job): void {
    this.start(job);
    this.screen.focus();
  }

  /** A run carries on with the old text. Stepping stops, since the editor no longer shows it. */
  onProgramEdited(): void {
    this.isCurrent = false;
    if (this.isStepping()) this.stop();
  }

  /** The editor has another program altogether. */
  onProgramReplaced(): void {
    this.onProgramEdited();
    this.clearMarks();
    if (this.job?.kind === "run") this.stop();
  }

  private isStepping(): boolean {
    return this.job?.kind === "debug";
  }

  private startStepping(): void {
    this.start({ kind: "debug", program: this.program() });
    this.editor.reveal();
  }

  private stop(): void {
    this.worker.send({ kind: "stop" });
  }

  private go(motion: Motion): void {
    this.worker.send({ kind: "go", motion });
  }

  private type(text: string): void {
    const answersOldJob = this.jobIdOnScreen !== this.jobId && text.startsWith("\x1B[");
    if (!answersOldJob) this.worker.send({ kind: "type", text });
  }

  private receive(frame: Frame, jobId: number): void {
    const bytes = frame.output.length;
    if (jobId !== this.jobIdOnScreen) this.screen.write("", () => (this.jobIdOnScreen = jobId));
    if (bytes > 0)
      this.screen.write(frame.output, () => this.worker.send({ kind: "shown", bytes }));
    if (jobId !== this.jobId || this.job === undefined) return;
    if (this.isStepping()) this.focusTerminalForInput(frame.state);
    this.state = frame.state;
    this.panel.show(frame);
    showView(frame.view, frame.state !== "paused");
    if (this.isStepping()) this.editor.markSymbol(this.isCurrent ? frame.view?.span : undefined);
    if (frame.state === "off") this.finish(frame.failure);
  }

  private focusTerminalForInput(state: Frame["state"]): void {
    if (state === "waiting" && this.state !== "waiting" && !this.screen.hasFocus()) {
      if (document.activeElement instanceof HTMLElement)
        this.focusBeforeInput = document.activeElement;
      this.screen.focus();
    } else if (state === "paused") {
      this.focusBeforeInput?.focus();
      this.focusBeforeInput = undefined;
    }
  }

  private finish(failure: Failure | undefined): void {
    this.job = undefined;
    this.enableButtons();
    if (failure === undefined) return;
    const report = byId("report", HTMLElement);
    report.textContent = failure.report;
    report.hidden = false;
    if (failure.finding && this.isCurrent) this.editor.markFailure(failure.finding);
    report.scrollIntoView({ block: "nearest" });
  }

  private clearMarks(): void {
    byId("report", HTMLElement).hidden = true;
    showView(undefined, false);
    this.editor.clearMarks();
  }

  private enableButtons(): void {
    setEnabled("stop", this.job !== undefined);
    for (const id of ["back", "over", "to-cursor", "continue"]) setEnabled(id, this.isStepping());
  }
}
