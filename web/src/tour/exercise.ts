// A lesson's exercise: its task, the checking of an answer, its hint and its solution.

import { checkAnswer, type Exercise, tstatesToBeat, type Verdict } from "#core";
import { grouped, make, makeButton } from "../page/dom";
import type { Playground } from "../page/playground";
import { fromMarkdown } from "./markdown";
import { changeProgress, readProgress } from "./progress";
import { openProgram, programBlock } from "./programs";

const LONGEST_OUTPUT: number = 400;

function count(tstates: number): string {
  return `${grouped(tstates)} T-states`;
}

function describe(verdict: Verdict, toBeat: number): Node[] {
  if (verdict.kind === "right") {
    const margin = toBeat - verdict.tstates;
    const comparison =
      margin === 0
        ? "just as many as"
        : `${count(Math.abs(margin))} ${margin > 0 ? "fewer" : "more"} than`;
    const took = `It took ${count(verdict.tstates)}, ${comparison} the solution.`;
    return [make("p", make("strong", "Right on every input. "), took)];
  }
  const { input, expected, printed, error } = verdict;
  const shown = (text: string): Node => make("pre", make("samp", text.slice(0, LONGEST_OUTPUT)));
  return [
    make(
      "p",
      make("strong", "Not yet. "),
      "With the input ",
      make("code", input),
      " it should print:",
    ),
    shown(expected),
    make("p", printed.trim() === "" ? "It printed nothing." : "It printed:"),
    ...(printed.trim() === "" ? [] : [shown(printed)]),
    ...(error ? [shown(error)] : []),
  ];
}

export function exerciseSection(
  lesson: number,
  exercise: Exercise,
  page: Playground,
  onSolved: () => void,
): HTMLElement {
  const toBeat = tstatesToBeat(lesson);
  const name = `task${lesson + 1}`;
  const [score, result] = [make("p"), make("div")];
  result.setAttribute("role", "status");

  // The task's own block of code says what to start from.
  let start = (): void => undefined;
  const task = fromMarkdown(exercise.task, (text, isCompiled) => {
    start = () => openProgram(page, name, text, isCompiled);
    return programBlock(text, makeButton("Start the exercise", start));
  });
  const solution = fromMarkdown(exercise.solution, (text) => {
    const use = (): void => {
      start();
      page.replaceText(text);
    };
    return programBlock(text, makeButton("Put it in the editor", use));
  });
  const details = (summary: string, nodes: (Node | string)[]): Node =>
    make("details", make("summary", summary), ...nodes);

  const showScore = (): void => {
    const best = readProgress().best[lesson];
    const yours = typeof best === "number" ? ` Your best: ${count(best)}.` : "";
    score.textContent = `To beat: ${count(toBeat)}, for all the inputs together.${yours}`;
  };
  const check = makeButton("Check my answer", () => {
    const verdict = checkAnswer(lesson, page.program().text);
    result.className = `verdict ${verdict.kind}`;
    result.replaceChildren(...describe(verdict, toBeat));
    result.scrollIntoView({ block: "nearest" });
    if (verdict.kind === "wrong") return;
    changeProgress(
      ({ best }) => (best[lesson] = Math.min(best[lesson] ?? Infinity, verdict.tstates)),
    );
    showScore();
    onSolved();
  });
  check.className = "primary";
  showScore();

  return make(
    "section",
    make("h3", "Exercise"),
    ...task,
    score,
    check,
    result,
    details(
      "Hint",
      fromMarkdown(exercise.hint, (text) => programBlock(text)),
    ),
    details("Solution", solution),
  );
}
