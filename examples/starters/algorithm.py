# Estimate the sum of a sorted, non-negative list to within a factor d, reading as few entries as you can.
# Positions run from 1 to n. Stdout is for "? position" and "! answer" alone: print anything else on stderr.
# A plain function will do too, with no reading or printing: def estimate(values, eps), indexed from 0.
from fractions import Fraction


def query(position: int) -> Fraction:
    print("?", position, flush=True)
    return Fraction(input())


def estimate(n: int, d: Fraction) -> Fraction:
    # Walk down from the top in ever longer stretches, each valued at its largest entry. The total is then
    # at most d times the sum. Can you do it with half the queries?
    total, done = Fraction(0), 0
    while done < n:
        upto = min(n, int((done + 1) * d))
        total += (upto - done) * query(n - done)
        done = upto
    return total


n, d = input().split()[:2]
print("!", estimate(int(n), Fraction(d)), flush=True)
