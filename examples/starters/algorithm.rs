// Estimate the sum of a sorted, non-negative list to within a factor d, reading as few entries as you can.
// Positions run from 1 to n. Stdout is for "? position" and "! answer" alone: print anything else on stderr.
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
    let d: f64 = words[1].parse().expect("a number");

    // <solution>
    // Walk down from the top in ever longer stretches, each valued at its largest entry. The total is then
    // at most d times the sum. Can you do it with half the queries?
    let (mut total, mut done) = (0.0, 0);
    while done < n {
        let next = n.min(((done + 1) as f64 * d) as u64);
        total += (next - done) as f64 * query(n - done);
        done = next;
    }
    println!("! {}", total);
    // <empty> // Your algorithm goes here. What follows only shows how to read an entry and answer.
    // <empty> let last = query(n);
    // <empty> println!("! {}", last);
}
