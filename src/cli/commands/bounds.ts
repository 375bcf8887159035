import type { Options } from "../../options/options.js";
import { boundsAsked } from "../../verify/bounds/bounds.js";
import { rangeReport } from "../../verify/bounds/range-report.js";
import { boundsDocument, boundsReport } from "../../verify/bounds/report.js";
import { type Declaration, EXIT, print } from "../command.js";

export const declaration: Declaration = {
  summary: "the best known lower and upper bounds on queries, at your n and ε",
  example: "sumduel bounds --n 1e6 --epsilon 0.01",
};

export function run(options: Options): number {
  const bounds = boundsAsked(options);
  if (options.json) print(boundsDocument(bounds), options);
  else print(Array.isArray(bounds) ? rangeReport(bounds) : boundsReport(bounds), options);
  return EXIT.ok;
}
