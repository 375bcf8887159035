import { lengthOf } from "../../../core/runs.js";
import { wasCutShort } from "../../../duel/duel.js";
import { bitLength } from "../../../exact/integer.js";
import { shortened } from "../../lists/simpler-lists.js";
import { admit } from "../known.js";
import type { Experiments } from "./experiments.js";

/** Among short lengths, too many lie just past a power of two for that to be a clue. */
const LEAST_POWER = 5;

/**
 * Gives k if the failing list is just longer than 2^k, and the algorithm is right on such lists of 2^k entries. That
 * is no cause, but it points to a fixed size or depth in the code.
 */
export async function powerJustPassed({
  known,
  failure,
  list,
  isRightOn,
}: Experiments): Promise<number | null> {
  const n = lengthOf(list);
  const power = bitLength(n - 1n) - 1;
  if (power < LEAST_POWER || wasCutShort(failure.play)) return null;
  const edge = 2n ** BigInt(power);
  if (n - edge > 1n + edge / 1000n) return null;
  const similar = shortened(list, edge).filter((shorter) => admit(known, shorter) === shorter);
  for (const shorter of similar) if (!(await isRightOn(shorter))) return null;
  return similar.length > 0 ? power : null;
}
