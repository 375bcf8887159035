// Estimate the sum of a sorted, non-negative list to within a factor d, reading as few entries as you can.
// Positions run from 1 to n. Stdout is for "? position" and "! answer" alone: print anything else on stderr.
import java.util.Scanner;

class Main {
    static final Scanner IN = new Scanner(System.in);

    // Values may pass 64 bits, so they are not read as integers.
    static double query(long position) {
        System.out.println("? " + position);
        System.out.flush();
        return Double.parseDouble(IN.next());
    }

    public static void main(String[] args) {
        long n = Long.parseLong(IN.next());
        double d = Double.parseDouble(IN.next());

        // <solution>
        // Walk down from the top in ever longer stretches, each valued at its largest entry. The total is then
        // at most d times the sum. Can you do it with half the queries?
        double total = 0;
        for (long done = 0; done < n; ) {
            long next = Math.min(n, (long) ((done + 1) * d));
            total += (next - done) * query(n - done);
            done = next;
        }
        System.out.println("! " + total);
        // <empty> // Your algorithm goes here. What follows only shows how to read an entry and answer.
        // <empty> System.out.println("! " + query(n));
    }
}
