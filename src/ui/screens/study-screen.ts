import { UsageError } from "../../base/errors.js";
import { Arena, ArenaClosed } from "../../duel/arena.js";
import type { Report, Study } from "../live/studies.js";
import type { Shell } from "../shell.js";
import { Pager, textLines } from "./pager.js";
import type { Screen } from "./screen.js";

/** A study's progress, and then its report. Leaving the screen ends the work. */
export function studyScreen(shell: Shell, title: string, study: Study): Screen {
  const arena = new Arena({ ...shell.choice.options, isolateAll: true });
  const pagerOf = (report: Report): Pager =>
    new Pager(report.title, ({ width }) => textLines(report.text(width), width));
  let pager = pagerOf({ title, text: () => "Working…" });
  const show = (report: Report): void => {
    pager = pagerOf(report);
    shell.changed();
  };
  study(arena, shell.choice, (words) => show({ title, text: () => `Working… ${words}` }))
    .then(show, (error: unknown) => {
      if (error instanceof UsageError) show({ title, text: () => error.message });
      else if (!(error instanceof ArenaClosed)) shell.fail(error);
    })
    .finally(() => arena.close());
  return { draw: (size) => pager.draw(size), bindings: () => pager.bindings(), close: () => arena.close() };
}
