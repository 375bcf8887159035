# Find where the entries of at least the threshold start in a sorted list, reading as few as you can.
# The region from your start to the end must hold them all, and may be up to d times too long.
# Each entry of `values` that you read is a query. Indices start at 0, and n is the empty region.
# The screens count from 1, so their X[1] is values[0].
problem = "region"


def find_start(values, threshold, n, d):
    # <solution>
    # A binary search finds the exact start, in log n queries. Can you use d to get by with log log n?
    low, high = 0, n
    while low < high:
        middle = (low + high) // 2
        if values[middle] >= threshold:
            high = middle
        else:
            low = middle + 1
    return low
    # <empty> # Your algorithm goes here. What follows only shows how to read an entry and answer.
    # <empty> return 0 if values[n - 1] >= threshold else n
