// A mistake is the cause of a failure, as an experiment of `check` has shown it. Its words follow "Cause:".
import { type Note, noteWords } from "./notes.js";
import {
  applyRow,
  forTermSetter,
  type MessageIn,
  type Numeral,
  number,
  says,
  sentencesOf,
  size,
  TERMINAL,
  type Voice,
  type Wording,
  type WordTable,
} from "./wording.js";

/** The powers of two at which a machine number runs out of room. */
export const OVERFLOW_BITS = [31, 32, 53, 63, 64, 128] as const;
export type OverflowBits = (typeof OVERFLOW_BITS)[number];

/** Options under which the overflow cannot happen. */
type SafeInput = { readonly whole: boolean; readonly max: string; readonly maxN?: string };

const INT32 = { entry: { whole: true, max: "1e9" }, sum: { whole: true, max: "1000", maxN: "1e6" } };
const DOUBLE = { entry: { whole: true, max: "1e15" }, sum: { whole: true, max: "1e9", maxN: "1e6" } };
const INT64 = { entry: { whole: true, max: "1e18" }, sum: { whole: true, max: "1e9", maxN: "1e9" } };
const FLOAT = { entry: { whole: false, max: "1e18" }, sum: { whole: false, max: "1e18" } };

const OVERFLOWS: Record<OverflowBits, { name: string; entry: SafeInput; sum: SafeInput }> = {
  31: { name: "32-bit overflow, at 2^31", ...INT32 },
  32: { name: "32-bit overflow, at 2^32", ...INT32 },
  53: { name: "overflow of a double's exact range, at 2^53", ...DOUBLE },
  63: { name: "64-bit overflow, at 2^63", ...INT64 },
  64: { name: "64-bit overflow, at 2^64", ...INT64 },
  128: { name: "overflow of a 32-bit float or a 128-bit integer, near 2^128", ...FLOAT },
};

const OVERFLOWING = {
  "position-sum": "The sum of two positions, as in a midpoint,",
  position: "A position or a count",
  "position-or-unsigned-sum": "A position, or an unsigned sum of two as in a midpoint,",
  "position-product": "The product of two positions",
  count: "A count of entries",
};

export interface LengthOverflow {
  readonly bits: OverflowBits;
  readonly quantity: keyof typeof OVERFLOWING;
  /** A power of ten. On lists of this length the algorithm was seen to be right. */
  readonly safeLength: Numeral;
}

const useWiderType = ({ language }: Voice): string => `Use ${language?.wideTypes ?? "a wider type"}`;

const lengthOverflow = ({ bits, quantity, safeLength }: LengthOverflow, voice: Voice): Wording =>
  says(
    `${OVERFLOWS[bits].name}. ${OVERFLOWING[quantity]} no longer fits: on such lists of ${size(safeLength)} entries it is right`,
    [
      useWiderType(voice),
      forTermSetter(`promise shorter lists with ${voice.option("maxN", `1e${safeLength.length - 1}`)}`),
    ],
  );

const safeOptions = ({ whole, max, maxN }: SafeInput, { option }: Voice): string =>
  [whole && option("whole"), option("max", max), maxN && option("maxN", maxN)].filter(Boolean).join(" ");

const COMPARE_EXACTLY = "Test entry >= threshold, with no tolerance and no rounding";

const MISTAKES = {
  "misnamed-parameter": ({ notes }: { notes: readonly Note[] }, voice) =>
    says(
      `a parameter that it does not get. ${notes.map((note) => noteWords(note, voice)).join(" ")} Given that value, it is right on this list`,
    ),
  "returns-mean": () =>
    says(
      "it returns the mean, not the sum. Multiplied by n, its answer is right on this list and on others",
      "Multiply it by the number of entries",
    ),
  "loop-on-short-list": () => says("an endless loop. This list is too short for slowness to explain it"),
  "loop-past-length": (
    { quickAt, overflow }: { quickAt: Numeral; overflow: LengthOverflow | null },
    voice,
  ) => {
    const loop = `an endless loop. On such lists of length ${size(quickAt)} it ends at once, so this is not slowness`;
    if (overflow === null) return says(loop);
    const { what, remedies } = lengthOverflow(overflow, voice);
    return says(`${loop}. Behind it lies ${what}`, ...remedies);
  },
  "counts-under-threshold": ({ threshold }: { threshold: Numeral }) =>
    says(
      `a loose comparison with the threshold. It counts entries under ${number(threshold, 17)}: with 0 in their place it is right`,
      COMPARE_EXACTLY,
    ),
  "misses-threshold": ({ threshold }: { threshold: Numeral }) =>
    says(
      `a strict comparison with the threshold. It misses entries of exactly ${number(threshold, 17)}: with larger ones it is right`,
      COMPARE_EXACTLY,
    ),
  "misses-over-threshold": ({ threshold }: { threshold: Numeral }) =>
    says(
      `a wrong comparison with the threshold. It misses entries above ${number(threshold, 17)}: with exactly ${number(threshold, 17)} in their place it is right`,
      COMPARE_EXACTLY,
    ),
  "float32-entries": () =>
    says(
      "too few digits. It answers the same when the entries are rounded to 32-bit floats, and is then right",
      "Hold them in doubles",
    ),
  "float32-answers": () =>
    says("too few digits. Its answers are all 32-bit floats, which hold about 7", "Compute in doubles"),
  "rounded-answers": ({ digits, printed }: { digits: number; printed: boolean }, { language }) => {
    const example = language ? language.allDigits : 'setprecision(17) or "%.17g"';
    return says(
      `too few digits. On this list and on multiples of it, its answers have at most ${digits} significant digits, and the miss is within the last`,
      printed
        ? `Print more digits: 17 are enough${example ? `, as with ${example}` : ""}`
        : "Return the answer with all its digits, unrounded",
    );
  },
  "value-overflow": (facts: { bits: OverflowBits; of: "entry" | "sum"; canPromise: boolean }, voice) => {
    const overflow = OVERFLOWS[facts.bits];
    return says(
      `${overflow.name}. With its values scaled, this list goes wrong just where ${facts.of === "entry" ? "an entry" : "the sum"} passes that`,
      [
        useWiderType(voice),
        facts.canPromise &&
          forTermSetter(`promise smaller input with ${safeOptions(overflow[facts.of], voice)}`),
      ],
    );
  },
  "length-overflow": lengthOverflow,
  "small-values": (facts: { times: Numeral; answered: boolean; hasFractions: boolean }, { option }) =>
    says(
      `small values. It is right on the same list times ${size(facts.times)}, so look for ${facts.answered ? "an absolute tolerance, or rounding to a fixed place" : "code that expects values of at least 1"}`,
      facts.hasFractions &&
        forTermSetter(
          `If your entries are never so small, say so with ${option("whole")} or ${option("min")}`,
        ),
    ),
} satisfies WordTable;

export type Mistake = MessageIn<typeof MISTAKES>;

/** The names of families of mistakes. They are public, as the values of the JSON field `mistake`. */
export type MistakeName =
  "parameter" | "endless-loop" | "overflow" | "threshold" | "few-digits" | "small-values" | "mean";

const NAMES: Record<Mistake["kind"], MistakeName> = {
  "misnamed-parameter": "parameter",
  "returns-mean": "mean",
  "loop-on-short-list": "endless-loop",
  "loop-past-length": "endless-loop",
  "counts-under-threshold": "threshold",
  "misses-threshold": "threshold",
  "misses-over-threshold": "threshold",
  "float32-entries": "few-digits",
  "float32-answers": "few-digits",
  "rounded-answers": "few-digits",
  "value-overflow": "overflow",
  "length-overflow": "overflow",
  "small-values": "small-values",
};

export const mistakeName = (mistake: Mistake | null): MistakeName | null => mistake && NAMES[mistake.kind];

export const mistakeWords = (mistake: Mistake, voice = TERMINAL): string =>
  sentencesOf(applyRow(MISTAKES, mistake, voice), voice);
