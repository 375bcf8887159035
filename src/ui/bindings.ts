/** A key binding. The key handler, the footer and the help all read it, so they cannot disagree. */
export interface Binding {
  /** Characters, or names such as `left` and `enter`. */
  readonly keys: readonly string[];
  /** How the keys are written, if not as the first of them. */
  readonly shown?: string;
  readonly does: string;
  /** A word for the footer. Without one, only the help lists it. */
  readonly brief?: string;
  /** How the footer writes the keys, if not as the help does. */
  readonly briefKeys?: string;
  /** When the footer is too narrow for every binding, the urgent ones get room first. */
  readonly urgent?: boolean;
  run(key: string): void;
}

export const keyName = ({ keys, shown }: Binding): string => shown ?? keys[0]!;

/** The keys that move through a list. `move` gets a number of rows, infinite for an end. */
export function scrolling(move: (rows: number) => void, page: number): Binding[] {
  return [
    {
      keys: ["up", "down", "k", "j"],
      shown: "↑↓",
      does: "move by a row",
      brief: "move",
      run: (key) => move(key === "up" || key === "k" ? -1 : 1),
    },
    {
      keys: ["pageup", "pagedown"],
      shown: "PgUp PgDn",
      does: "move by a page",
      run: (key) => move(key === "pageup" ? -page : page),
    },
    {
      keys: ["g", "G", "home", "end"],
      shown: "g G",
      does: "jump to the start or the end",
      brief: "ends",
      run: (key) => move((key === "g" || key === "home" ? -1 : 1) * Number.POSITIVE_INFINITY),
    },
  ];
}
