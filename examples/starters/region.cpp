// Find where the entries of at least the threshold start in a sorted list, reading as few as you can.
// The region from your start to the end must hold them all, and may be up to d times too long.
// Positions run from 1 to n. Stdout is for "? position" and "! answer" alone: print anything else on stderr.
// Run it with --problem region.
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
  long double d, threshold;
  if (!(std::cin >> n >> d >> threshold)) {
    std::cerr << "n does not fit in 64 bits" << std::endl;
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
  std::cout << "! " << low << std::endl;
  // <empty> // Your algorithm goes here. What follows only shows how to read an entry and answer.
  // <empty> long long start = query(n) >= threshold ? 1 : n + 1;
  // <empty> std::cout << "! " << start << std::endl;
}
