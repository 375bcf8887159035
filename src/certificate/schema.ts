import * as v from "valibot";
import { PROBLEMS, VERDICTS } from "../game/types.js";
import { UsageError } from "../support/messages/errors.js";
import { CAUSES } from "../support/messages/faults.js";
import { type Certificate, FORMAT } from "./format.js";

const exact = v.pipe(v.string(), v.regex(/^-?\d+(\.\d+|\/0*[1-9]\d*)?$/));
const count = v.pipe(v.number(), v.integer(), v.minValue(0));
const verdict = v.picklist(VERDICTS);

/** Checks only a certificate's shape. `audit` checks whether its numbers prove the verdict. */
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
  ifSorted: v.optional(v.boolean()),
  worstFactor: v.nullable(exact),
  rounding: v.optional(v.boolean()),
  outsidePromise: v.optional(v.boolean()),
  witness: v.nullable(v.picklist(["proof", "envelope"])),
  reproduced: v.nullable(v.boolean()),
  randomized: v.boolean(),
  lists: v.array(v.array(v.object({ length: exact, first: exact, step: v.optional(exact) }))),
  reference: v.nullable(
    v.object({
      algorithm: v.string(),
      queries: count,
      verdict: v.nullable(verdict),
      answer: v.optional(v.nullable(exact)),
      lists: v.optional(v.array(v.object({ answer: v.nullable(exact), queries: count, right: v.boolean() }))),
      listsBy: v.optional(v.string()),
      apartAt: v.optional(v.nullable(exact)),
    }),
  ),
});

/** Throws a UsageError for what does not have a certificate's shape. */
export function parseCertificate(document: unknown, file?: string): Certificate {
  const format = (document as { format?: unknown } | null)?.format;
  if (typeof format === "string" && format !== FORMAT && format.startsWith("sumduel-certificate/")) {
    throw new UsageError({ kind: "newer-certificate", file, format, known: FORMAT });
  }
  const result = v.safeParse(certificateSchema, document, { abortEarly: true });
  if (result.success) return result.output;
  const [issue] = result.issues;
  const field = v.getDotPath(issue);
  const refusal = { kind: "not-a-certificate", file } as const;
  if (field === null) throw new UsageError({ ...refusal, flaw: "not-an-object" });
  if (issue.input === undefined) throw new UsageError({ ...refusal, flaw: "missing-field", field });
  const { received: found, expected, type } = issue;
  throw new UsageError({
    ...refusal,
    flaw: "wrong-field",
    field,
    found,
    expected,
    wantsNumeral: type === "regex",
  });
}
