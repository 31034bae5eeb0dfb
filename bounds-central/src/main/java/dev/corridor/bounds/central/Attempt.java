package dev.corridor.bounds.central;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * How the search for an interior point ended.
 *
 * @param reason why there is no point, in words for the result's notes
 */
record Attempt(Optional<InteriorPoint> point, String reason) {
  static final Attempt STOPPED = failed("the run stopped before an interior point was found");

  static final Attempt DIVERGED =
      failed(
          "the interior-point steps came near no feasible point, as on an infeasible or unbounded program");

  static final Attempt INACCURATE =
      failed("the interior-point equations are too ill-conditioned to be solved accurately");

  static Attempt found(InteriorPoint point) {
    return new Attempt(Optional.of(point), "");
  }

  private static Attempt failed(String reason) {
    return new Attempt(Optional.empty(), reason);
  }

  /** Goes on from the point, if there is one. */
  Attempt then(Function<InteriorPoint, Attempt> next) {
    return point.map(next).orElse(this);
  }

  Attempt or(Supplier<Attempt> other) {
    return point.isPresent() ? this : other.get();
  }
}
