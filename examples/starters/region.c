// Find where the entries of at least the threshold start in a sorted list, reading as few as you can.
// The region from your start to the end must hold them all, and may be up to d times too long.
// Positions run from 1 to n. Stdout is for "? position" and "! answer" alone: print anything else on stderr.
// Run it with --problem region.
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>

// Values may pass 64 bits, so they are not read as integers.
static double query(long long position) {
  double value;
  printf("? %lld\n", position);
  fflush(stdout);
  if (scanf("%lf", &value) != 1) exit(1);
  return value;
}

int main(void) {
  long long n;
  double d, threshold;
  if (scanf("%lld %lf %lf", &n, &d, &threshold) != 3 || errno == ERANGE) {
    fputs("n does not fit in 64 bits\n", stderr);
    return 1;
  }

  // <solution>
  // A binary search finds the exact start, in log n queries. Can you use d to get by with log log n?
  long long low = 1, high = n + 1;
  while (low < high) {
    long long middle = low + (high - low) / 2;
    if (query(middle) >= threshold) high = middle;
    else low = middle + 1;
  }
  printf("! %lld\n", low);
  // <empty> // Your algorithm goes here. What follows only shows how to read an entry and answer.
  // <empty> printf("! %lld\n", query(n) >= threshold ? 1 : n + 1);
  return 0;
}
