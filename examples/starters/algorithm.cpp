// Estimate the sum of a sorted, non-negative list to within a factor d, reading as few entries as you can.
// Positions run from 1 to n. Stdout is for "? position" and "! answer" alone: print anything else on stderr.
#include <algorithm>
#include <iomanip>
#include <iostream>

// Values may pass 64 bits, so they are not read as integers.
long double query(long long position) {
  std::cout << "? " << position << std::endl;  // endl flushes
  long double value;
  std::cin >> value;
  return value;
}

int main() {
  long long n;
  long double d;
  if (!(std::cin >> n >> d)) {
    std::cerr << "n does not fit in 64 bits" << std::endl;
    return 1;
  }

  // <solution>
  // Walk down from the top in ever longer stretches, each valued at its largest entry. The total is then
  // at most d times the sum. Can you do it with half the queries?
  long double total = 0;
  for (long long done = 0; done < n;) {
    long long next = static_cast<long long>(std::min<long double>(n, (done + 1) * d));
    total += (next - done) * query(n - done);
    done = next;
  }
  std::cout << "! " << std::setprecision(18) << total << std::endl;
  // <empty> // Your algorithm goes here. What follows only shows how to read an entry and answer.
  // <empty> long double last = query(n);
  // <empty> std::cout << "! " << std::setprecision(18) << last << std::endl;
}
