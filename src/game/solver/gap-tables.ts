// What one gap of height 1 adds to the total after a number of reads inside it, from below and from above.
// The floor is what the adversary gets by keeping to the shape of one fixed list. The ceiling is what the algorithm
// gets by choosing its reads in advance. Sharing the reads among the gaps is then a knapsack.

/** The entries for the gaps that start at one rank. That for end b and i reads is at b × `width` + i. */
export interface GapRow {
  readonly floor: Float64Array;
  readonly ceiling: Float64Array;
  /** The last of the reads that give the ceiling. */
  readonly lastRead: Int16Array;
}

export class GapTables {
  readonly width: number;
  private readonly rows: (GapRow | undefined)[];

  constructor(
    readonly n: number,
    readonly D: number,
    /** The fixed list's value at each rank. */
    readonly shape: Float64Array,
    mostReads: number,
  ) {
    this.width = mostReads + 1;
    this.rows = new Array(n + 1).fill(undefined);
  }

  from(a: number): GapRow {
    return this.rows[a] ?? this.build(a);
  }

  /** The share of the gap's height that the fixed list has between a and the rank. */
  shareAt(a: number, rank: number, b: number): number {
    const { shape } = this;
    return (shape[a]! - shape[rank]!) / (shape[a]! - shape[b]!);
  }

  private build(a: number): GapRow {
    const { n, D, shape, width } = this;
    const size = (n + 2) * width;
    const [floor, ceiling, lastRead] = [new Float64Array(size), new Float64Array(size), new Int16Array(size)];
    for (let b = a + 1; b <= n + 1; b++) {
      let most = b - 1 - D * a;
      let least = (shape[a]! - shape[b]!) * most;
      let last = 0;
      for (let reads = 0; reads < width; reads++) {
        if (reads > 0 && reads < b - a) most = Number.POSITIVE_INFINITY;
        for (let p = a + reads; reads > 0 && p < b; p++) {
          const [weight, before] = [b - 1 - D * p, p * width + reads - 1];
          least = Math.min(least, floor[before]! + (shape[p]! - shape[b]!) * weight);
          const worst = Math.max(ceiling[before]!, weight);
          if (worst < most) {
            most = worst;
            last = p;
          }
        }
        floor[b * width + reads] = least;
        ceiling[b * width + reads] = most;
        lastRead[b * width + reads] = last;
      }
    }
    for (let b = a + 1; b <= n + 1; b++)
      for (let reads = 0; reads < width; reads++) floor[b * width + reads]! /= shape[a]! - shape[b]!;
    this.rows[a] = { floor, ceiling, lastRead };
    return this.rows[a];
  }
}
