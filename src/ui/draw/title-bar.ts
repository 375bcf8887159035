import { settingsWords } from "../../duel/words.js";
import type { Scene } from "../../scene/scene.js";
import { type Line, line, spread, styled, widthOf } from "../../text/line.js";

/** The players and the settings, with a status at the right. Long names give way before the settings do. */
export function drawTitleBar({ algorithm, adversary, settings }: Scene, status: Line, width: number): Line {
  // The pictures say which problem it is, and the room is better spent on the budget.
  const setting = settingsWords(settings).replace(/^\S+| · threshold 1(?= |$)/g, "");
  const room = Math.max(24, width - widthOf(status) - setting.length - 5);
  const [first, second] = [
    tailOf(algorithm, Math.max(room >> 1, room - adversary.length)),
    tailOf(adversary, Math.max(room >> 1, room - algorithm.length)),
  ];
  return spread(line(styled("strong", first), " vs ", styled("strong", second), setting), status, width);
}

/** The end of a path says more than its start. */
export function tailOf(name: string, room: number): string {
  const marks = [...name];
  return marks.length <= room ? name : `…${marks.slice(1 - room).join("")}`;
}
