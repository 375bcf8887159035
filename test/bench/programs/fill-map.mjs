// A baseline: the million replies of `negative` in a Map. They fit in doubles, which is the fastest way.
const n = 1_000_000;
const replies = new Map([[1, -(n - 1) * n]]);
for (let position = 2; position <= n; position++) replies.set(position, 2 * (position - 1));
console.log(replies.size);
