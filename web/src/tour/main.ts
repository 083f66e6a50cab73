// The tour: `docs/tutorial.md`, a lesson at a time, beside the editor.

import { type Lesson, lessons } from "#core";
import { make, makeButton } from "../page/dom";
import type { Playground } from "../page/playground";
import { exerciseSection } from "./exercise";
import { fromMarkdown } from "./markdown";
import { openProgram, programBlock } from "./programs";
import { changeProgress, readProgress } from "./progress";

export function mountTour(root: HTMLElement, page: Playground): void {
  const all = lessons();
  const [menu, article] = [make("select"), make("article")];
  menu.setAttribute("aria-label", "Lesson");
  root.classList.add("tour");
  root.replaceChildren(menu, article);

  function fillMenu(selected: number): void {
    const { best } = readProgress();
    const label = ({ title }: Lesson, index: number): string =>
      index in best ? `${title} ✓` : title;
    menu.replaceChildren(...all.map((lesson, index) => make("option", label(lesson, index))));
    menu.selectedIndex = selected;
  }

  function show(index: number): HTMLElement | undefined {
    const lesson = all[index];
    if (!lesson) return show(0);
    changeProgress((progress) => (progress.lesson = index));
    fillMenu(index);
    const text = fromMarkdown(lesson.text, (program, isCompiled) => {
      const run = (): void => {
        openProgram(page, `lesson${index + 1}`, program, isCompiled);
        page.run();
      };
      return programBlock(program, makeButton("Run this", run));
    });
    const heading = make("h2", lesson.title);
    heading.tabIndex = -1;
    article.replaceChildren(heading, ...text);
    if (lesson.exercise) {
      article.append(exerciseSection(index, lesson.exercise, page, () => fillMenu(index)));
    }
    const next = all[index + 1];
    if (next) {
      const goOn = (): void => {
        show(index + 1)?.focus();
        menu.scrollIntoView({ block: "nearest" });
      };
      article.append(make("nav", makeButton(`Next: ${next.title}`, goOn)));
    }
    return heading;
  }

  menu.addEventListener("change", () => show(menu.selectedIndex));
  show(readProgress().lesson);
}
