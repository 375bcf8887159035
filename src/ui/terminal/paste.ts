// A paste travels with the keys, so that it keeps its place among them. It is one long key that no binding has.

/** These ask the terminal to put marks round a paste, and to stop doing so. */
export const [MARK_PASTES, UNMARK_PASTES] = ["\x1b[?2004h", "\x1b[?2004l"];

const PREFIX = "paste:";
/** No prompt has a use for more. */
const LONGEST = 1000;

/** Line breaks and other controls become spaces, so a paste never presses Enter. */
export const pasteKey = (text: string): string =>
  PREFIX +
  text
    .slice(0, LONGEST)
    .replace(/\p{Cc}+/gu, " ")
    .trim();

/** The text of a paste, or null for any other key. */
export const pastedIn = (key: string): string | null =>
  key.startsWith(PREFIX) ? key.slice(PREFIX.length) : null;

const REST_PREFIX = "typed:";

/** The rest of a paste whose first character a prompt has taken. It is typed all at once. */
export const restKey = (text: string): string => REST_PREFIX + text;

export const restIn = (key: string): string | null =>
  key.startsWith(REST_PREFIX) ? key.slice(REST_PREFIX.length) : null;
