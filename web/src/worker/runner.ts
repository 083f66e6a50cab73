// Keeps the machine in step with the wall clock, a frame at a time.

import type { Machine } from "#core";
import type { Reply, Speed } from "../protocol";

const FRAME_MS: number = 16;
/** The longest that the worker goes without reading its messages. */
const LONGEST_TURN_MS: number = 40;
const BURST_TSTATES: number = 500_000;
/** A host later than this was suspended, and catching up would show as a burst of speed. */
const MOST_LATENESS_MS: number = 250;
/** The machine waits for a terminal that is this far behind. */
const MOST_UNSHOWN_BYTES: number = 32_768;
const SAVING_INTERVAL_MS: number = 500;

export class Runner {
  private jobId: number = 0;
  private hertz: number | null = null;
  /** T-states that a real machine would have spent by `lastTurn`, and this one has not. */
  private tstatesDue: number = 0;
  private lastTurn: number = 0;
  private lastSave: number = 0;
  private unshownBytes: number = 0;
  private timer: number | undefined;

  constructor(
    private readonly machine: Machine,
    private readonly post: (reply: Reply) => void,
  ) {}

  setSpeed({ hertz, baud }: Speed): void {
    this.hertz = hertz;
    this.tstatesDue = 0;
    this.machine.setLine(baud, hertz);
  }

  /** An interpreter has loaded its program by now, and the clock must still allow for that. */
  beginJob(jobId: number): void {
    this.jobId = jobId;
    this.tstatesDue = -this.machine.tstates();
  }

  onBytesShown(bytes: number): void {
    this.unshownBytes -= bytes;
  }

  /** Call when the machine may have something new to do. Its clock stood still while it slept. */
  wake(): void {
    if (this.timer === undefined) {
      // Start a frame's worth of T-states ahead, so that a key is echoed at once, and a game that
      // waits for the terminal in every frame keeps its speed.
      this.lastTurn = Math.max(this.lastTurn, performance.now() - FRAME_MS);
      this.tstatesDue = Math.min(this.tstatesDue, ((this.hertz ?? 0) * FRAME_MS) / 1000);
    }
    clearTimeout(this.timer);
    this.turn();
  }

  postChanges(): void {
    this.lastSave = performance.now();
    const changes = this.machine.changes();
    if (changes.written.length + changes.erased.length > 0) this.post({ kind: "changes", changes });
  }

  private turn(): void {
    const start = performance.now();
    const isBehind = this.unshownBytes < MOST_UNSHOWN_BYTES && this.run(start);
    const frame = this.machine.frame();
    const goesOn = frame.state === "running";
    if (!goesOn || start - this.lastSave > SAVING_INTERVAL_MS) this.postChanges();
    this.unshownBytes += frame.output.length;
    this.post({ kind: "frame", frame, jobId: this.jobId });
    const rest = isBehind ? 0 : start + FRAME_MS - performance.now();
    this.timer = goesOn ? setTimeout(() => this.turn(), rest) : undefined;
  }

  /** Returns whether it ran out of time with more to do. */
  private run(start: number): boolean {
    const hertz = this.machine.isPaced() ? this.hertz : null;
    const tstatesIn = (ms: number): number => (hertz === null ? Infinity : (hertz * ms) / 1000);
    const due = hertz === null ? Infinity : this.tstatesDue + tstatesIn(start - this.lastTurn);
    this.tstatesDue = Math.min(due, tstatesIn(MOST_LATENESS_MS));
    this.lastTurn = start;
    while (this.tstatesDue >= 1) {
      if (performance.now() - start > LONGEST_TURN_MS) return true;
      const before = this.machine.tstates();
      const burst = Math.min(this.tstatesDue, BURST_TSTATES);
      const hasMore = this.machine.advance(burst, hertz !== null);
      this.tstatesDue -= this.machine.tstates() - before;
      if (!hasMore) break;
    }
    return false;
  }
}
