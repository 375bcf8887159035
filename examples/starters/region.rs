// Find where the entries of at least the threshold start in a sorted list, reading as few as you can.
// The region from your start to the end must hold them all, and may be up to d times too long.
// Positions run from 1 to n. Stdout is for "? position" and "! answer" alone: print anything else on stderr.
// Run it with --problem region.
fn read_line() -> String {
    let mut line = String::new();
    std::io::stdin().read_line(&mut line).expect("a line of input");
    line
}

// Values may pass 64 bits, so they are not read as integers.
fn query(position: u64) -> f64 {
    println!("? {}", position); // println! flushes
    read_line().trim().parse().expect("a number")
}

fn main() {
    let first = read_line();
    let words: Vec<&str> = first.split_whitespace().collect();
    let n: u64 = words[0].parse().expect("n must fit in 64 bits");
    let _d: f64 = words[1].parse().expect("a number");
    let threshold: f64 = words[2].parse().expect("a number");

    // <solution>
    // A binary search finds the exact start, in log n queries. Can you use d to get by with log log n?
    let (mut low, mut high) = (1, n + 1);
    while low < high {
        let middle = low + (high - low) / 2;
        if query(middle) >= threshold {
            high = middle;
        } else {
            low = middle + 1;
        }
    }
    println!("! {}", low);
    // <empty> // Your algorithm goes here. What follows only shows how to read an entry and answer.
    // <empty> let start = if query(n) >= threshold { 1 } else { n + 1 };
    // <empty> println!("! {}", start);
}
