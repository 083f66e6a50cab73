// How far the user has got, kept in localStorage. Without storage it lasts until the page closes.

const KEY: string = "zmouse-tour";

interface Progress {
  /** The lesson that is open, from 0. */
  lesson: number;
  /** The fewest T-states of a right answer, by lesson. */
  best: Partial<Record<number, number>>;
}

let latest: Progress = { lesson: 0, best: {} };

/** Read afresh each time, since another tab may have got further. */
export function readProgress(): Progress {
  try {
    const stored = JSON.parse(localStorage.getItem(KEY) ?? "{}") as Partial<Progress>;
    const lesson = Number.isInteger(stored.lesson) ? Number(stored.lesson) : latest.lesson;
    latest = { lesson, best: { ...latest.best, ...stored.best } };
  } catch {
    // Storage is forbidden, or holds something else.
  }
  return latest;
}

export function changeProgress(change: (progress: Progress) => void): void {
  change(readProgress());
  try {
    localStorage.setItem(KEY, JSON.stringify(latest));
  } catch {
    // Storage is forbidden, or full.
  }
}
