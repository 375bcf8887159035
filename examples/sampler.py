# Randomised, and right: one random entry from each stretch of ranks, weighted by the stretch's length.
# Try: sumduel check sampler.py
import os
import random

random.seed(os.environ["SUMDUEL_SEED"])
n, d = input().split()
n, d = int(n), float(d)

total, done = 0.0, 0
while done < n:
    upto = min(n, max(done + 1, int(done * d)))
    print("?", n - random.randrange(done, upto), flush=True)
    total += (upto - done) * float(input())
    done = upto
print("!", total)
