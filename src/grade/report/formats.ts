// JUnit XML, as Jenkins' junit-10.xsd has it: one suite, and a test case for each submission.

import { escaped } from "../../figure/svg.js";
import { toJson } from "../../support/files/json.js";
import { oneLine } from "../../support/plain-text.js";
import type { Marks } from "./grade.js";
import { asText } from "./page.js";

const attributes = (values: Record<string, string | number>): string =>
  Object.entries(values)
    .map(([name, value]) => ` ${name}="${escaped(oneLine(String(value), 1000))}"`)
    .join("");

/** Students may see this XML, so it holds their feedback and not the teacher's report. */
export function junitXml(marks: Marks): string {
  const count = (verdict?: string): number =>
    marks.filter(({ grade }) => grade?.result.verdict === verdict).length;
  const totals = {
    name: "sumduel check",
    tests: marks.length,
    failures: count("refuted"),
    errors: count("fault"),
    time: marks.reduce((sum, { seconds }) => sum + seconds, 0).toFixed(3),
  };
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<testsuites${attributes(totals)}>`,
    `  <testsuite${attributes({ ...totals, skipped: count(undefined) })}>`,
    ...marks.flatMap(({ submission, grade, seconds }) => [
      `    <testcase${attributes({ name: submission.name, classname: "sumduel", time: seconds.toFixed(3) })}>`,
      `      ${outcomeOf(grade)}`,
      "    </testcase>",
    ]),
    "  </testsuite>",
    "</testsuites>\n",
  ].join("\n");
}

function outcomeOf(grade: Marks[number]["grade"]): string {
  if (grade === null) return '<skipped message="The check was interrupted."/>';
  const { result, feedback } = grade;
  const text = escaped(asText(feedback));
  if (result.verdict === "passed") return `<system-out>${text}</system-out>`;
  const tag = result.verdict === "refuted" ? "failure" : "error";
  return `<${tag}${attributes({ message: feedback.headline, type: result.mistake ?? result.ground! })}>${text}</${tag}>`;
}

// Gradescope's results.json: a test for each submission, worth one point.

export function gradescopeJson(marks: Marks): string {
  const tests = marks.map(({ submission, grade }) => {
    const passed = grade?.result.verdict === "passed";
    return {
      name: oneLine(submission.name),
      name_format: "text",
      score: passed ? 1 : 0,
      max_score: 1,
      status: passed ? "passed" : "failed",
      output: grade ? asText(grade.feedback) : "Not checked: the check was interrupted.",
      output_format: "text",
    };
  });
  return toJson({
    score: tests.reduce((sum, { score }) => sum + score, 0),
    execution_time: Math.ceil(marks.reduce((sum, { seconds }) => sum + seconds, 0)),
    tests,
  });
}
