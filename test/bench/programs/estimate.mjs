// The same algorithm as estimate.py.
export default function estimate(values, eps) {
  const n = values.length;
  let total = 0;
  for (let done = 0; done < n; ) {
    const upto = Math.min(n, Math.floor((done + 1) * (1 + eps)));
    total += (upto - done) * values[n - 1 - done];
    done = upto;
  }
  return total;
}
