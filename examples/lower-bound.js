// A plain binary search, tried as it is. It is right until `>> 1` overflows 32 bits.
// Try: sumduel check lower-bound.js#lowerBound --array --problem region
export function lowerBound(array, target) {
  let [low, high] = [0, array.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (array[middle] < target) low = middle + 1;
    else high = middle;
  }
  return low;
}
