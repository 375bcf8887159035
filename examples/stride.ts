// WRONG, and common: read every thousandth part of the list and scale up. Try: sumduel check stride.ts
import type { Algorithm } from "sumduel";

export const stride: Algorithm = (list) => {
  const samples = Math.min(list.n, 1000);
  let total = 0;
  for (let step = 0; step < samples; step++) total += list.query(1 + Math.floor((step * list.n) / samples));
  return (total / samples) * list.n;
};

export default stride;
