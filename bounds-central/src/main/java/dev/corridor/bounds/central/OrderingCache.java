package dev.corridor.bounds.central;

import dev.corridor.factorisation.Elimination;
import dev.corridor.solver.SparseMatrix;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.Optional;
import java.util.stream.IntStream;

/** The orderings of a ranking's runs, whose programs often have one pattern. Thread-safe. */
final class OrderingCache {
  private static final int KEPT = 4;

  private final Deque<Known> known = new ArrayDeque<>();

  private record Known(SparseMatrix pattern, BitSet weak, Optional<Elimination> elimination) {}

  synchronized Optional<Elimination> of(SparseMatrix pattern, BitSet weak) {
    for (Known earlier : known) {
      if (earlier.weak().equals(weak) && haveOnePattern(earlier.pattern(), pattern)) {
        return earlier.elimination();
      }
    }
    if (known.size() == KEPT) {
      known.removeFirst();
    }
    known.add(new Known(pattern, weak, Elimination.of(pattern, weak)));
    return known.getLast().elimination();
  }

  private static boolean haveOnePattern(SparseMatrix first, SparseMatrix second) {
    return first.rows() == second.rows()
        && first.columns() == second.columns()
        && first.entries() == second.entries()
        && IntStream.range(0, first.columns()).allMatch(j -> first.start(j) == second.start(j))
        && IntStream.range(0, first.entries()).allMatch(k -> first.row(k) == second.row(k));
  }
}
