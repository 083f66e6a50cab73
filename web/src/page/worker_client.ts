// Starts the worker, sends it requests and hands out its replies.

import type { DriveFile } from "#core";
import workerSource from "../../generated/worker.txt";
import type { Reply, Request } from "../protocol";

type Handlers = { [Kind in Reply["kind"]]?: (reply: Extract<Reply, { kind: Kind }>) => void };

export class WorkerClient {
  /** Called after a fault in the emulator itself, which leaves the worker unfit for use. */
  onCrash: (reason: string) => void = () => undefined;
  private readonly handlers: Handlers = {};
  private readonly url: string = URL.createObjectURL(
    new Blob([workerSource], { type: "text/javascript" }),
  );
  private worker: Worker | undefined;

  constructor(private readonly module: Uint8Array<ArrayBuffer>) {}

  /** Starts a new worker, with these files on its drive. */
  startWorker(files: DriveFile[]): void {
    this.worker?.terminate();
    this.worker = new Worker(this.url);
    this.worker.addEventListener("message", ({ data: reply }: MessageEvent<Reply>) => {
      (this.handlers[reply.kind] as ((reply: Reply) => void) | undefined)?.(reply);
    });
    this.worker.addEventListener("error", (event) => this.onCrash(event.message));
    this.send({ kind: "load", module: this.module });
    this.send({ kind: "sync", changes: { written: files, erased: [] } });
  }

  on<Kind extends Reply["kind"]>(kind: Kind, handler: Handlers[Kind]): void {
    this.handlers[kind] = handler;
  }

  send(request: Request): void {
    this.worker?.postMessage(request);
  }
}
