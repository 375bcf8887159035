// Find where the entries of at least the threshold start in a sorted list, reading as few as you can.
// The region from your start to the end must hold them all, and may be up to d times too long.
// Positions run from 1 to n. Stdout is for "? position" and "! answer" alone: print anything else on stderr.
// Run it with --problem region.
package main

import (
	"bufio"
	"fmt"
	"os"
)

var in = bufio.NewReader(os.Stdin)

func read(into ...any) {
	if _, err := fmt.Fscan(in, into...); err != nil {
		panic(err)
	}
}

// Values may pass 64 bits, so they are not read as integers.
func query(position int64) (value float64) {
	fmt.Println("?", position) // os.Stdout has no buffer to flush
	read(&value)
	return value
}

func main() {
	var n int64
	var d, threshold float64
	read(&n, &d, &threshold)

	// <solution>
	// A binary search finds the exact start, in log n queries. Can you use d to get by with log log n?
	low, high := int64(1), n+1
	for low < high {
		middle := low + (high-low)/2
		if query(middle) >= threshold {
			high = middle
		} else {
			low = middle + 1
		}
	}
	fmt.Println("!", low)
	// <empty> // Your algorithm goes here. What follows only shows how to read an entry and answer.
	// <empty> start := n + 1
	// <empty> if query(n) >= threshold {
	// <empty> 	start = 1
	// <empty> }
	// <empty> fmt.Println("!", start)
}
