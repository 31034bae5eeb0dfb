package dev.corridor.refinement.internal.task;

import static java.lang.Double.POSITIVE_INFINITY;

import dev.corridor.core.Interval;
import dev.corridor.core.Side;
import dev.corridor.gate.NaturalProgram;
import dev.corridor.gate.Submission;
import dev.corridor.refinement.Peers;
import dev.corridor.refinement.internal.goal.TrackedBand;
import dev.corridor.solver.Solution;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Optional;
import java.util.function.BiConsumer;

/** The run's band as one program sees it. The defaults suit any but the run's own program. */
public interface BandView {
  BandView EMPTY = (side, lambda) -> side.outward() * POSITIVE_INFINITY;

  /** Returns the bound at one λ. */
  double known(Side side, double lambda);

  /** Hears of each solve at one λ, and returns whether it pins f down. */
  default boolean solved(double lambda, Solution solution) {
    return true;
  }

  /** Hears of a search at one λ that ran out of time or nodes, with the gap that it reached. */
  default void fellShort(double lambda, double gap) {}

  /** Returns an optimum at λ = 0 that another run has found, to start from. */
  default Optional<Solution> base() {
    return Optional.empty();
  }

  /** Returns the view of the run's own program, in natural units. */
  static BandView of(
      TrackedBand band, NaturalProgram natural, Peers peers, BiConsumer<String, Interval> notes) {
    return new BandView() {
      @Override
      public double known(Side side, double lambda) {
        return side == Side.UPPER ? band.valueToBeat(lambda) : band.gate().at(side, lambda);
      }

      @Override
      public boolean solved(double lambda, Solution solution) {
        if (lambda == 0 && peers.awaitBase() && solution.primal().isPresent()) {
          peers.keepBase(natural.back().solution(solution));
        }
        solution
            .obstacle(natural.inUserUnits()::rowName)
            .ifPresent(cause -> notes.accept(cause, new Interval(lambda, lambda)));
        return band.offer(new Submission.Solved(lambda, solution)).isTaken();
      }

      @Override
      public void fellShort(double lambda, double gap) {
        if (band.knowsTolerance() && gap > band.tolerance()) {
          BigDecimal shown = new BigDecimal(gap * natural.back().objective(), new MathContext(2));
          notes.accept(
              "the solver's search at a single value reached only a gap of "
                  + shown.toPlainString(),
              new Interval(lambda, lambda));
        }
      }

      @Override
      public Optional<Solution> base() {
        return peers.base().map(natural.there()::solution);
      }
    };
  }
}
