# Estimate the sum of a sorted, non-negative list to within a factor d, reading as few entries as you can.
# Each entry of `values` that you read is a query. Indices run from 0 to n - 1.
# The screens count from 1, so their X[1] is values[0].


def estimate(values, n, d):
    # <solution>
    # Walk down from the top in ever longer stretches, each valued at its largest entry. The total is then
    # at most d times the sum. Can you do it with half the queries?
    total = done = 0
    while done < n:
        upto = min(n, int((done + 1) * d))
        total += (upto - done) * values[n - 1 - done]
        done = upto
    return total
    # <empty> # Your algorithm goes here. What follows only shows how to read an entry and answer.
    # <empty> return values[n - 1]
