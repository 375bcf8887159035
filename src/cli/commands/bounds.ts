import type { Options } from "../../options/options.js";
import { knownBounds } from "../../verify/bounds/bounds.js";
import { boundsDocument, boundsReport } from "../../verify/bounds/report.js";
import { type Declaration, EXIT, print } from "../command.js";

export const declaration: Declaration = {
  summary: "the best known lower and upper bounds on queries, at your n and ε",
  example: "sumduel bounds --n 1e6 --epsilon 0.01",
};

export function run(options: Options): number {
  print((options.json ? boundsDocument : boundsReport)(knownBounds(options)), options);
  return EXIT.ok;
}
