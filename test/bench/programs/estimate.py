# The same algorithm as estimate.mjs.
def estimate(values, eps):
    n = len(values)
    total = done = 0
    while done < n:
        upto = min(n, int((done + 1) * (1 + eps)))
        total += (upto - done) * values[n - 1 - done]
        done = upto
    return total
