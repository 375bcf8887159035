// The paper's experiment at one epsilon, on the built library: milliseconds a call, for each way in turn.
import { approximateSum } from "../../../dist/index.js";

const n = 1e7;
const x = (i) => i;
const epsilon = Number(process.argv[2]);

function loop(x, n) {
  let sum = 0;
  for (let i = 1; i <= n; i++) sum += x(i);
  return sum;
}

const ways = {
  loop: () => loop(x, n),
  fu: () => approximateSum(x, epsilon, { n, method: "fu" }),
  default: () => approximateSum(x, epsilon, n),
};
const times = { loop: [], fu: [], default: [] };
// The paper repeats each 100 times.
for (let round = 0; round < 100; round++) {
  for (const [name, sum] of Object.entries(ways)) {
    const start = performance.now();
    const factor = sum() / ((n * (n + 1)) / 2);
    times[name].push(performance.now() - start);
    if (!(Math.max(factor, 1 / factor) <= 1 + epsilon)) throw new Error(`${name} is off by ${factor}`);
  }
}
console.log(JSON.stringify(times));
