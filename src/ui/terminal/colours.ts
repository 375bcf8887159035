// Frames are drawn in 256 colours. This brings them down to what a terminal has.
import { LOOKS } from "../../support/text/line.js";

// biome-ignore lint/suspicious/noControlCharactersInRegex: a colour code starts with Esc
const COLOURS = /\x1b\[(?:38;5;(\d+)|39)m/g;
const BASIC = new Map(Object.values(LOOKS).map(({ colour, basic }) => [colour, basic]));

/** A terminal has sixteen colours unless it says that it has more. FORCE_COLOR overrules what it says. */
function hasMany({ FORCE_COLOR = "", TERM = "", COLORTERM, WT_SESSION }: NodeJS.ProcessEnv): boolean {
  if (/^[123]$/.test(FORCE_COLOR)) return FORCE_COLOR !== "1";
  return /256|direct/.test(TERM) || Boolean(COLORTERM || WT_SESSION);
}

export function coloursFor(env: NodeJS.ProcessEnv): (frame: string) => string {
  if (env.NO_COLOR || /^(0|false)$/.test(env.FORCE_COLOR ?? "")) return (frame) => frame.replace(COLOURS, "");
  if (hasMany(env)) return (frame) => frame;
  return (frame) => frame.replace(COLOURS, (_, colour) => `\x1b[${BASIC.get(Number(colour)) ?? 39}m`);
}
