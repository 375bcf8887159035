const NEVER = 0xffff_ffff;

/**
 * A segment tree of minima. Slot i holds the time (the index in the transcript) of the i-th query in order of
 * position. The tree finds the nearest slot whose query was made before a given time.
 */
export class ReadTimes {
  private readonly count: number;
  private readonly leaves: number;
  private readonly tree: Uint32Array;

  constructor(times: ArrayLike<number>) {
    this.count = times.length;
    this.leaves = 2 ** Math.ceil(Math.log2(Math.max(1, times.length)));
    this.tree = new Uint32Array(2 * this.leaves).fill(NEVER);
    this.tree.set(times, this.leaves);
    for (let node = this.leaves - 1; node > 0; node--) {
      this.tree[node] = Math.min(this.tree[2 * node]!, this.tree[2 * node + 1]!);
    }
  }

  /** Searches from `slot` in `direction`, and returns the first time below `limit`, or −1 if none is. */
  seek(slot: number, direction: 1 | -1, limit: number): number {
    if (slot < 0 || slot >= this.count) return -1;
    const { tree, leaves } = this;
    const farSide = direction > 0 ? 1 : 0;
    let node = leaves + slot;
    while (tree[node]! >= limit) {
      while (node > 1 && (node & 1) === farSide) node >>= 1;
      if (node === 1) return -1;
      node += direction;
    }
    while (node < leaves) {
      const near = 2 * node + 1 - farSide;
      node = tree[near]! < limit ? near : near ^ 1;
    }
    return tree[node]!;
  }
}
