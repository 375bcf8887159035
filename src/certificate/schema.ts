import * as v from "valibot";
import { UsageError } from "../base/errors.js";
import { oneLine, quote } from "../base/text.js";
import { CAUSES, type Certificate, FORMAT, PROBLEMS, VERDICTS } from "./format.js";

const exact = v.pipe(v.string(), v.regex(/^-?\d+(\.\d+|\/0*[1-9]\d*)?$/));
const count = v.pipe(v.number(), v.integer(), v.minValue(0));
const verdict = v.picklist(VERDICTS);

/** The shape alone. Whether the numbers prove the verdict is for `audit`. */
export const certificateSchema: v.GenericSchema<unknown, Certificate> = v.object({
  format: v.literal(FORMAT),
  problem: v.picklist(PROBLEMS),
  n: exact,
  d: exact,
  threshold: v.nullable(exact),
  ratio: v.nullable(exact),
  min: v.nullable(exact),
  max: v.nullable(exact),
  tolerance: exact,
  failureRate: v.optional(exact),
  seed: count,
  budget: v.nullable(count),
  algorithm: v.string(),
  adversary: v.string(),
  bound: v.nullable(exact),
  queries: v.array(v.object({ index: exact, value: exact })),
  answer: v.nullable(exact),
  verdict,
  cause: v.nullable(v.picklist(CAUSES)),
  message: v.optional(v.nullable(v.string())),
  low: v.nullable(exact),
  high: v.nullable(exact),
  worstFactor: v.nullable(exact),
  rounding: v.optional(v.boolean()),
  outsidePromise: v.optional(v.boolean()),
  witness: v.nullable(v.picklist(["proof", "envelope"])),
  reproduced: v.nullable(v.boolean()),
  randomized: v.boolean(),
  lists: v.array(v.array(v.object({ length: exact, first: exact, step: v.optional(exact) }))),
  reference: v.nullable(v.object({ algorithm: v.string(), queries: count, verdict: v.nullable(verdict) })),
});

/** Throws a UsageError for what does not have a certificate's shape. */
export function parseCertificate(document: unknown, name = "This"): Certificate {
  const format = (document as { format?: unknown } | null)?.format;
  if (typeof format === "string" && format !== FORMAT && format.startsWith("sumduel-certificate/")) {
    throw new UsageError(
      `${name} has the format ${quote(format)}, and this sumduel reads ${FORMAT}. Upgrade sumduel.`,
    );
  }
  const result = v.safeParse(certificateSchema, document, { abortEarly: true });
  if (result.success) return result.output;
  const [issue] = result.issues;
  const field = v.getDotPath(issue);
  const wanted = issue.type === "regex" ? "an integer, a decimal or p/q" : issue.expected;
  const flaw =
    field === null
      ? "it is not a JSON object"
      : issue.input === undefined
        ? `it has no field ${field}`
        : `${field} is ${oneLine(issue.received, 60)}, where ${wanted ?? "a whole number"} belongs`;
  throw new UsageError(
    `${name} is not a certificate: ${flaw}. Make one with: sumduel duel <algorithm> --save FILE`,
  );
}
