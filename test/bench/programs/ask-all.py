# Reads every entry, and reports how fast the replies came.
import sys
import time

n = int(input().split()[0])
total = 0
start = time.perf_counter()
for position in range(1, n + 1):
    sys.stdout.write(f"? {position}\n")
    sys.stdout.flush()
    total += int(sys.stdin.readline())
print("trips a second", round(n / (time.perf_counter() - start)), file=sys.stderr, flush=True)
print("!", total, flush=True)
