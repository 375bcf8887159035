// A fitted tree finds what gives a distribution away, even where no built-in would look. Each node reads the position
// that told most about the answer in the sample of draws. It also holds an answer, in case the queries run out there.
import { byPosition } from "../../game/envelope.js";
import { envelopeOf, weightOf } from "../../game/problems/rules.js";
import type { Query, Settings, Transcript } from "../../game/types.js";
import { Exact } from "../../support/exact/exact.js";
import { firstWhere, keyOf } from "../../support/exact/integer.js";
import { bestGuess, type Guess, guessesRight, placeOf, widthOf } from "./best-guess.js";
import { type Drawn, edgesOf, type Strategy } from "./sample.js";

/** The limit on how many entries are looked up while fitting, which is about a second of work. */
const WORK = 1_500_000;
/** Many positions are screened on a few draws, and the best of them are tried on all. */
const [MOST_POSITIONS, SCREENING_DRAWS, FINALISTS] = [2048, 96, 24];
const FEWEST_TO_SPLIT = 4;

/**
 * A node's answer is a fitted multiple of one of these quantities. Most come from the values read, so a
 * distribution cannot defeat the tree just by scaling each list by a random factor.
 */
type Unit = (settings: Settings, reads: Transcript) => Exact;
const UNITS: readonly Unit[] = [
  () => Exact.ONE,
  (_, reads) => reads.at(-1)?.value ?? Exact.ZERO,
  (_, reads) => reads.reduce((most, { value }) => most.max(value), Exact.ZERO),
  (settings, reads) => envelopeOf(settings, byPosition(reads)).low ?? Exact.ZERO,
];

/** What a tree branches on, and what it tries to tell apart. */
export interface View {
  reply(settings: Settings, value: Exact): Exact;
  goal(settings: Settings, drawn: Drawn): Exact;
}

const BY_VALUE: View = { reply: (_, value) => value, goal: (_, { truth }) => truth };

/**
 * This view branches only on the sign of an entry's weight, and predicts the truth relative to the weight of
 * X[n]. It therefore does not split the draws by values that are only noise.
 */
const BY_SHAPE: View = {
  reply: (settings, value) => Exact.from(weightOf(settings, value).sign()),
  goal(settings, { truth, read }) {
    const top = weightOf(settings, read(settings.n));
    return top.sign() === 0 ? truth : truth.div(top);
  },
};

/** The views to fit a tree for. BY_SHAPE is added only if the largest entry varies from draw to draw. */
export function viewsFor({ n }: Settings, draws: readonly Drawn[]): View[] {
  const tops = new Set(draws.slice(0, SCREENING_DRAWS).map(({ read }) => read(n).toFraction()));
  return tops.size > 4 ? [BY_VALUE, BY_SHAPE] : [BY_VALUE];
}

interface Node {
  readonly unit: Unit;
  readonly guess: Guess;
  /** A reply goes to the last branch whose `least` it reaches, or else to the first. */
  split?: { readonly position: bigint; readonly branches: { least: Exact; node: Node }[] };
}

interface Example {
  readonly drawn: Drawn;
  /** Examples with one label share an answer. */
  readonly label: number;
  reply(position: bigint): Exact;
}

function labelled(settings: Settings, draws: readonly Drawn[], view: View): Example[] {
  const places = draws.map((drawn) => placeOf(view.goal(settings, drawn)));
  const starts: number[] = [];
  const width = widthOf(settings);
  for (const place of places.toSorted((a, b) => a - b))
    if (starts.length === 0 || place - starts.at(-1)! > width) starts.push(place);
  return draws.map((drawn, at) => ({
    drawn,
    reply: (position) => view.reply(settings, drawn.read(position)),
    label: firstWhere(starts.length, (k) => starts[k]! > places[at]!),
  }));
}

const readsOf = ({ read }: Drawn, path: readonly bigint[]): Query[] =>
  path.map((index) => ({ index, value: read(index) }));

function leafFor(settings: Settings, examples: readonly Example[], path: readonly bigint[]): Node {
  let best: Node = {
    unit: UNITS[0]!,
    guess: bestGuess(
      settings,
      examples.map(({ drawn }) => drawn.truth),
    ),
  };
  for (const unit of path.length > 0 ? UNITS.slice(1) : []) {
    if (best.guess.count === examples.length) break;
    const multiples = examples.flatMap(({ drawn }) => {
      const size = unit(settings, readsOf(drawn, path));
      return size.sign() === 0 ? [] : drawn.truth.div(size);
    });
    const guess = bestGuess(settings, multiples);
    // Switch to this unit only if it is right on clearly more draws, since a small gain is probably chance.
    if (guess.count > best.guess.count + Math.sqrt(examples.length) / 2) best = { unit, guess };
  }
  return best;
}

/** Groups the examples by their reply at this position. If replies seldom repeat, it groups them by range. */
function grouped(examples: readonly Example[], position: bigint): { least: Exact; examples: Example[] }[] {
  const byValue = new Map<number | string, { least: Exact; examples: Example[] }>();
  for (const example of examples) {
    const least = example.reply(position);
    const key = least.den === 1n ? keyOf(least.num) : least.toFraction();
    const group = byValue.get(key);
    if (group) group.examples.push(example);
    else byValue.set(key, { least, examples: [example] });
  }
  const groups = [...byValue.values()].sort((a, b) => a.least.compare(b.least));
  if (groups.length <= Math.max(2, examples.length / 3)) return groups;
  const ranges: typeof groups = [];
  const size = Math.sqrt(examples.length) * 1.5;
  for (const group of groups) {
    const last = ranges.at(-1);
    if (last && last.examples.length < size && group.examples.length < size)
      last.examples.push(...group.examples);
    else ranges.push(group);
  }
  return ranges;
}

/** The entropy of the labels once the reply is known, with Miller's correction for small groups. */
function entropyAfter(examples: readonly Example[], position: bigint): number {
  const groups = grouped(examples, position);
  if (groups.length === 1) return Number.POSITIVE_INFINITY;
  let entropy = 0;
  for (const group of groups) {
    const counts = new Map<number, number>();
    for (const { label } of group.examples) counts.set(label, (counts.get(label) ?? 0) + 1);
    for (const count of counts.values()) entropy += 0.5 + count * Math.log(group.examples.length / count);
  }
  return entropy;
}

function mostInformative(
  examples: readonly Example[],
  positions: readonly bigint[],
  count: number,
): bigint[] {
  return positions
    .map((position) => ({ position, entropy: entropyAfter(examples, position) }))
    .filter(({ entropy }) => Number.isFinite(entropy))
    .sort((a, b) => a.entropy - b.entropy)
    .slice(0, count)
    .map(({ position }) => position);
}

/**
 * Fits a tree of up to `most` queries. The `depth` returned is `most`, or less if the draws or the work limit
 * ran out at an earlier level.
 */
export function fitTree(
  settings: Settings,
  draws: readonly Drawn[],
  most: number,
  view: View,
): Strategy & { depth: number } {
  const all = labelled(settings, draws, view);
  const root = leafFor(settings, all, []);
  let layer = [{ node: root, examples: all, path: [] as bigint[] }];
  let [work, depth] = [0, most];
  for (let level = 0; level < most && layer.length > 0; level++) {
    let starved = 0;
    layer = layer.flatMap(({ node, examples, path }) => {
      const tooFew = examples.length < FEWEST_TO_SPLIT;
      if (tooFew || work > WORK) starved += examples.length;
      if (tooFew || work > WORK || node.guess.count === examples.length) return [];
      const screening = examples.slice(0, SCREENING_DRAWS);
      const limit = Math.min(MOST_POSITIONS, 20 * examples.length);
      const edges = edgesOf(
        screening.map(({ drawn }) => drawn),
        limit,
        "both",
      );
      const finalists = edges.length > FINALISTS ? mostInformative(screening, edges, FINALISTS) : edges;
      const [position] = mostInformative(examples, finalists, 1);
      work += edges.length * screening.length + finalists.length * examples.length;
      if (position === undefined) return [];
      const longer = path.includes(position) ? path : [...path, position];
      const children = grouped(examples, position).map((group) => ({
        ...group,
        node: leafFor(settings, group.examples, longer),
        path: longer,
      }));
      node.split = { position, branches: children.map(({ least, node }) => ({ least, node })) };
      return children;
    });
    if (starved > draws.length / 20) depth = Math.min(depth, level);
  }

  return {
    name: "a fitted tree",
    depth,
    wins(drawn, budgets) {
      const reads: Query[] = [];
      let [node, right] = [root, null as boolean | null];
      return budgets.map((budget) => {
        while (node.split && reads.length < budget) {
          const { position, branches } = node.split;
          const value = drawn.read(position);
          if (!reads.some(({ index }) => index === position)) reads.push({ index: position, value });
          node =
            branches[
              firstWhere(branches.length - 1, (at) => branches[at + 1]!.least.gt(view.reply(settings, value)))
            ]!.node;
          right = null;
        }
        right ??= guessesRight(settings, node.guess, drawn.truth, node.unit(settings, reads));
        return right;
      });
    },
  };
}
