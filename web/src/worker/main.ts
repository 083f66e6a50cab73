// The worker, which owns the machine. The page stays responsive whatever a guest does.

import { comFile, initSync, listing, Machine } from "#core";
import type { Reply, Request } from "../protocol";
import { Runner } from "./runner";

function post(reply: Reply): void {
  postMessage(reply);
}

function postError(text: string): void {
  post({ kind: "error", text });
}

function reportUnsavedText(machine: Machine): void {
  const notice = machine.rescueNotice();
  if (notice !== undefined) postError(`Switched off: ${notice}.`);
}

function serve(request: Request, machine: Machine, runner: Runner): void {
  switch (request.kind) {
    case "load":
      return;
    case "start":
      reportUnsavedText(machine);
      machine.start(request.job);
      runner.beginJob(request.jobId);
      break;
    case "stop":
      reportUnsavedText(machine);
      machine.stop();
      break;
    case "speed":
      return runner.setSpeed(request.speed);
    case "type":
      machine.typeKeys(request.text);
      break;
    case "go":
      machine.go(request.motion);
      break;
    case "breakpoints":
      return machine.setBreakpoints(Uint32Array.from(request.offsets));
    case "memory":
      machine.showMemoryAt(request.place);
      break;
    case "list":
      return catchRefusal(
        () => post({ kind: "listing", lines: listing(request.program) }),
        (reason) => post({ kind: "listing", lines: reason }),
      );
    case "shown":
      return runner.onBytesShown(request.bytes);
    case "pack":
      return post({
        kind: "packed",
        name: request.program.name,
        image: comFile(request.program, request.compiled),
      });
    case "put":
      machine.put(request.file);
      runner.postChanges();
      return post({ kind: "notice", text: request.notice });
    case "sync":
      runner.postChanges();
      for (const [user, name] of request.changes.erased) machine.erase(user, name);
      for (const file of request.changes.written) catchRefusal(() => machine.put(file));
      machine.changes();
      return;
  }
  runner.wake();
}

/** The core refuses a request by throwing. After a WebAssembly trap the page starts a new worker. */
function catchRefusal(action: () => void, report: (reason: string) => void = postError): void {
  try {
    action();
  } catch (error) {
    if (!(error instanceof Error) || error instanceof WebAssembly.RuntimeError) throw error;
    report(error.message);
  }
}

let parts: [Machine, Runner] | undefined;

addEventListener("message", ({ data: request }: MessageEvent<Request>) => {
  if (request.kind === "load") {
    initSync({ module: request.module });
    const machine = new Machine();
    parts = [machine, new Runner(machine, post)];
  }
  catchRefusal(() => parts && serve(request, ...parts));
});
