// Find where the entries of at least the threshold start in a sorted list, reading as few as you can.
// The region from your start to the end must hold them all, and may be up to d times too long.
// Positions run from 1 to n. Stdout is for "? position" and "! answer" alone: print anything else on stderr.
// Run it with --problem region.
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
        double threshold = Double.parseDouble(IN.next());

        // <solution>
        // A binary search finds the exact start, in log n queries. Can you use d to get by with log log n?
        long low = 1, high = n + 1;
        while (low < high) {
            long middle = low + (high - low) / 2;
            if (query(middle) >= threshold) high = middle;
            else low = middle + 1;
        }
        System.out.println("! " + low);
        // <empty> // Your algorithm goes here. What follows only shows how to read an entry and answer.
        // <empty> System.out.println("! " + (query(n) >= threshold ? 1 : n + 1));
    }
}
