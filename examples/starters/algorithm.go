// Estimate the sum of a sorted, non-negative list to within a factor d, reading as few entries as you can.
// Positions run from 1 to n. Stdout is for "? position" and "! answer" alone: print anything else on stderr.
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
	var d float64
	read(&n, &d)

	// <solution>
	// Walk down from the top in ever longer stretches, each valued at its largest entry. The total is then
	// at most d times the sum. Can you do it with half the queries?
	total := 0.0
	for done := int64(0); done < n; {
		next := n
		if reach := float64(done+1) * d; reach < float64(n) {
			next = int64(reach)
		}
		total += float64(next-done) * query(n-done)
		done = next
	}
	fmt.Println("!", total)
	// <empty> // Your algorithm goes here. What follows only shows how to read an entry and answer.
	// <empty> fmt.Println("!", query(n))
}
