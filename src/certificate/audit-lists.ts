import { Exact } from "../support/exact/exact.js";
import type { Certificate, CertificateStretch } from "./format.js";
import { checkValues, insist, positiveWhole, type Rules } from "./rules.js";

export interface Reply {
  readonly index: bigint;
  readonly value: Exact;
}

/** Checks that some list agrees with the queries, and gives them by position. */
export function auditQueries(rules: Rules, { queries, budget }: Certificate): Reply[] {
  insist(budget === null || queries.length <= budget, "there are more queries than the budget allows");
  const replies = queries
    .map(({ index, value }, at) => ({
      index: positiveWhole(index, `the position of query ${at + 1}`),
      value: Exact.from(value),
    }))
    .sort((a, b) => (a.index < b.index ? -1 : 1));
  for (const [at, { index }] of replies.entries()) {
    insist(index <= rules.n, () => `position ${index} is past n`);
    insist(index !== replies[at - 1]?.index, () => `position ${index} is listed twice`);
  }
  checkValues(
    rules,
    replies.map(({ value }) => value),
    "the values read",
  );
  return replies;
}

/**
 * The least and greatest sum of term(x) over the lists that agree with the replies; null where unbounded.
 * `term` must be non-decreasing.
 */
export function extremes(
  rules: Rules,
  replies: readonly Reply[],
  term: (value: Exact) => Exact,
): [Exact | null, Exact | null] {
  const { problem, n, ratio, min, max, threshold } = rules;
  const positive = replies.find(({ value }) => value.sign() > 0)?.value;
  const floor = problem.signed ? null : (min ?? Exact.ZERO);
  const ceiling = problem.takesThreshold ? threshold : ratio ? (positive?.mul(ratio) ?? null) : max;

  // Each entry read stands for itself and the unread ones on one side of it.
  const total = (unread: bigint, end: Exact | null, span: (at: number) => bigint): Exact | null => {
    if (unread > 0n && end === null) return null;
    return replies.reduce(
      (sum, { value }, at) => sum.add(term(value).mul(span(at))),
      term(end ?? Exact.ZERO).mul(unread),
    );
  };
  const index = (at: number): bigint => replies[at]?.index ?? (at < 0 ? 0n : n + 1n);
  return [
    total(index(0) - 1n, floor, (at) => index(at + 1) - index(at)),
    total(n - index(replies.length - 1), ceiling, (at) => index(at) - index(at - 1)),
  ];
}

/** Checks that a witness list is an input that agrees with the replies, and gives its sum or count. */
export function auditList(
  rules: Rules,
  replies: readonly Reply[],
  list: readonly CertificateStretch[],
  name: string,
): Exact {
  const values: Exact[] = [];
  let [before, next, truth] = [0n, 0, Exact.ZERO];
  for (const [at, stretch] of list.entries()) {
    const length = positiveWhole(stretch.length, `the length of stretch ${at + 1} of ${name}`);
    const [first, step] = [Exact.from(stretch.first), Exact.from(stretch.step ?? 0n)];
    const last = first.add(step.mul(length - 1n));
    values.push(first, length > 1n ? first.add(step) : first, last);

    for (let reply = replies[next]; reply && reply.index <= before + length; reply = replies[++next]) {
      const { index, value } = reply;
      insist(
        first.add(step.mul(index - before - 1n)).eq(value),
        () => `${name} disagrees with the query at position ${index}`,
      );
    }
    truth = truth.add(rules.problem.total(rules, { first, last, step, length }));
    before += length;
  }
  insist(before === rules.n, `${name} has ${before} entries, not n = ${rules.n}`);
  checkValues(rules, values, `the entries of ${name}`);
  return truth;
}
