// The worker, which owns the machine. The page stays responsive whatever a guest does.

import { comFile, initSync, Machine } from "#core";
import type { Reply, Request } from "../protocol";
import { Runner } from "./runner";

function post(reply: Reply): void {
  postMessage(reply);
}

function reportUnsavedText(machine: Machine): void {
  const notice = machine.rescueNotice();
  if (notice !== undefined) post({ kind: "error", text: `Switched off: ${notice}.` });
}

function serve(request: Request, machine: Machine, runner: Runner): void {
  switch (request.kind) {
    case "load":
      return;
    case "start":
      reportUnsavedText(machine);
      runner.jobId = request.jobId;
      machine.start(request.job);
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
      for (const file of request.changes.written) reportingErrors(() => machine.put(file));
      machine.changes();
      return;
  }
  runner.wake();
}

/** The core refuses a request by throwing. After a WebAssembly trap the page starts a new worker. */
function reportingErrors(action: () => void): void {
  try {
    action();
  } catch (error) {
    if (!(error instanceof Error) || error instanceof WebAssembly.RuntimeError) throw error;
    post({ kind: "error", text: error.message });
  }
}

let parts: [Machine, Runner] | undefined;

addEventListener("message", ({ data: request }: MessageEvent<Request>) => {
  if (request.kind === "load") {
    initSync({ module: request.module });
    const machine = new Machine();
    parts = [machine, new Runner(machine, post)];
  }
  reportingErrors(() => parts && serve(request, ...parts));
});
