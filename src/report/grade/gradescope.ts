// Gradescope's results.json: a test for each submission, worth one point.

import { oneLine } from "../../base/text.js";
import { toJson } from "../../files/json.js";
import type { Marks } from "./grade.js";
import { asText } from "./page.js";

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
