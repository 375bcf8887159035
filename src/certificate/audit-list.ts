import { Exact } from "../exact/exact.js";
import { greatest, least } from "../exact/integer.js";
import type { Reply } from "./audit-queries.js";
import type { CertificateRun } from "./format.js";
import { checkValues, insist, positiveWhole, type Rules } from "./rules.js";

/** Checks that a witness list is an input that agrees with the replies, and gives its sum or count. */
export function auditList(
  rules: Rules,
  replies: readonly Reply[],
  list: readonly CertificateRun[],
  name: string,
): Exact {
  const values: Exact[] = [];
  let [before, next, truth] = [0n, 0, Exact.ZERO];
  for (const [at, run] of list.entries()) {
    const length = positiveWhole(run.length, `the length of run ${at + 1} of ${name}`);
    const [first, step] = [Exact.from(run.first), Exact.from(run.step ?? 0n)];
    const last = first.add(step.mul(length - 1n));
    values.push(first, length > 1n ? first.add(step) : first, last);

    for (let reply = replies[next]; reply && reply.index <= before + length; reply = replies[++next]) {
      const { index, value } = reply;
      insist(
        first.add(step.mul(index - before - 1n)).eq(value),
        () => `${name} disagrees with the query at position ${index}`,
      );
    }
    if (rules.problem !== "region") {
      truth = truth.add(first.add(last).mul(length).div(2n));
    } else if (last.ge(rules.threshold)) {
      const above = step.sign() > 0 ? last.sub(rules.threshold).div(step).floor() + 1n : length;
      truth = truth.add(greatest(0n, least(length, above)));
    }
    before += length;
  }
  insist(before === rules.n, `${name} has ${before} entries, not n = ${rules.n}`);
  checkValues(rules, values, `the entries of ${name}`);
  return truth;
}
