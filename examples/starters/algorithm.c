// Estimate the sum of a sorted, non-negative list to within a factor d, reading as few entries as you can.
// Positions run from 1 to n. Stdout is for "? position" and "! answer" alone: print anything else on stderr.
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
  double d;
  if (scanf("%lld %lf", &n, &d) != 2 || errno == ERANGE) {
    fputs("n does not fit in 64 bits\n", stderr);
    return 1;
  }

  // <solution>
  // Walk down from the top in ever longer stretches, each valued at its largest entry. The total is then
  // at most d times the sum. Can you do it with half the queries?
  double total = 0;
  for (long long done = 0; done < n;) {
    long double reach = (long double)(done + 1) * d;
    long long next = reach < n ? (long long)reach : n;
    total += (next - done) * query(n - done);
    done = next;
  }
  printf("! %.17g\n", total);
  // <empty> // Your algorithm goes here. What follows only shows how to read an entry and answer.
  // <empty> printf("! %.17g\n", query(n));
  return 0;
}
