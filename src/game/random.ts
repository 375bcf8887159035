import { uniformFloat64 } from "pure-rand/distribution/uniformFloat64";
import { xoroshiro128plus } from "pure-rand/generator/xoroshiro128plus";
import { bitLength } from "../support/exact/integer.js";

/** Seeded random numbers that remember whether any was drawn. */
export class SeededRandom {
  private generator: ReturnType<typeof xoroshiro128plus> | null = null;

  constructor(private readonly seed: number) {}

  get drawn(): boolean {
    return this.generator !== null;
  }

  readonly random = (): number => {
    if (this.generator === null) {
      // The generator takes 32 bits of seed, so any higher ones are folded in.
      this.generator = xoroshiro128plus(this.seed ^ Math.imul(Math.floor(this.seed / 2 ** 32), 0x9e3779b1));
      // Skip far ahead in the sequence, or seeds that are close together would give similar first numbers.
      this.generator.jump();
    }
    return uniformFloat64(this.generator);
  };
}

/** Uniform in 0..count − 1 at any size. The 64 spare bits make the remainder's bias negligible. */
export function randomBelow(count: bigint, random: () => number): bigint {
  let bits = 0n;
  for (let needed = bitLength(count) + 64; needed > 0; needed -= 32) {
    bits = (bits << 32n) | BigInt(Math.floor(random() * 2 ** 32));
  }
  return bits % count;
}
