import { adversaryEntry } from "../catalog.js";
import { EXIT, print } from "./command.js";
import { run as duel } from "./commands/duel.js";

/** One duel for each of the paper's lower bounds, with a budget of fewer queries than that bound. */
const DUELS = [
  { algorithm: "stride", vs: "blocks", budget: 6, claim: "a sum takes about log n queries" },
  { algorithm: "binary-search", vs: "region", budget: 4, claim: "a region takes about log log n queries" },
  { algorithm: "scan", vs: "negative", budget: 999, claim: "with a negative entry, a sum takes all n" },
] as const;

/** What `sumduel` prints when there is no terminal to play on. */
export async function run(): Promise<number> {
  for (const { algorithm, claim, ...options } of DUELS) {
    print(`== ${adversaryEntry(options.vs).about.source}: ${claim} ==\n\n`);
    await duel(options, [algorithm]);
    print("\n");
  }
  print("On a terminal, sumduel opens the playground. sumduel --help lists the commands.\n");
  return EXIT.ok;
}
