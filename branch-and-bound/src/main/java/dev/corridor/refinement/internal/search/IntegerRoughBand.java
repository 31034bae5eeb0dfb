package dev.corridor.refinement.internal.search;

import static java.lang.Double.POSITIVE_INFINITY;

import dev.corridor.core.Interval;
import dev.corridor.core.IntervalSet;
import dev.corridor.core.ParametricProgram;
import dev.corridor.core.Side;
import dev.corridor.core.method.Claim;
import dev.corridor.core.method.Outcome;
import dev.corridor.core.method.Task;
import dev.corridor.refinement.Methods;
import dev.corridor.refinement.internal.goal.TrackedBand;
import dev.corridor.refinement.internal.selection.Claims;
import dev.corridor.refinement.internal.selection.NamedMethod;
import dev.corridor.refinement.internal.task.Clock;
import dev.corridor.refinement.internal.task.Effort;
import dev.corridor.refinement.internal.task.Instance;
import dev.corridor.solver.Solution;
import dev.corridor.solver.Status;
import dev.corridor.toolkit.Cuts;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.DoubleStream;

/**
 * Gives a program with integers finite bounds before its first real search. The lower side comes
 * from the linear relaxation, and the upper from searches that end with their first solution.
 *
 * <p>Dives on the relaxation also give solutions. Where equalities leave each solution only a
 * narrow stretch, or one is hard to find at all, part of the range gets its upper bound later.
 */
record IntegerRoughBand(
    Instance instance,
    TrackedBand band,
    Function<Side, Methods> methods,
    Claims claims,
    Clock clock) {
  /** The most solves for either side. Equalities can leave every assignment only a sliver. */
  private static final int MOST_SOLVES = 16;

  void find() {
    cover(Side.LOWER, instance.relaxed(), instance.relaxed().points()::optimum);
    if (instance.goodSolutions().areSearches()) {
      try (Instance rough = instance.rough(instance.program())) {
        cover(Side.UPPER, rough, rough.points()::optimum);
      }
    } else {
      cover(Side.UPPER, instance, instance.goodSolutions()::at);
    }
  }

  /**
   * Where solves are slow, a point method bounds the relaxation, and the upper side has to wait.
   */
  List<Runnable> stepsOf(NamedMethod pointMethod) {
    Effort anyBound = Effort.of(POSITIVE_INFINITY, Long.MAX_VALUE);
    return InteriorRoughBand.places(band.range(), 1).stream()
        .<Runnable>map(
            place -> () -> offer(pointMethod, Side.LOWER, instance.relaxed().task(place, anyBound)))
        .toList();
  }

  /** Works on the widest stretch without a bound, solving at its ends first and then halving it. */
  private void cover(Side side, Instance rough, DoubleFunction<Solution> solver) {
    ParametricProgram program = rough.program();
    if (!methods.apply(side).automatic()) {
      return;
    }
    // The restrictions that the later methods solve cost as much as a search, and seldom have a
    // solution.
    List<NamedMethod> fit =
        NamedMethod.ranked(methods.apply(side), side, program.hasIntegers()).stream()
            .filter(IntegerRoughBand::isFit)
            .limit(program.hasIntegers() ? 1 : Long.MAX_VALUE)
            .toList();
    NavigableMap<Double, Status> solved = new TreeMap<>();
    while (solved.size() < MOST_SOLVES && !clock.isOver()) {
      Interval stretch = widestMissing(side, solved).orElse(null);
      if (stretch == null) {
        return;
      }
      OptionalDouble place =
          DoubleStream.of(stretch.from(), stretch.to())
              .filter(
                  end -> !solved.containsKey(end) && Double.isInfinite(band.gate().at(side, end)))
              .findFirst();
      double lambda = place.orElse(Cuts.near(stretch, 0.5));
      Status status = solved.containsKey(lambda) ? Status.FAILED : statusOf(solver.apply(lambda));
      if (status != Status.OPTIMAL && status != Status.INFEASIBLE) {
        return;
      }
      solved.put(lambda, status);
      if (status == Status.OPTIMAL) {
        for (NamedMethod method : fit) {
          claims.missing(side, stretch).forEach(part -> offer(method, side, rough.task(part)));
        }
      }
    }
  }

  /** A method in the user's units cannot work on the relaxation, which has only natural ones. */
  private static boolean isFit(NamedMethod named) {
    return named.method().usesNaturalUnits() && !named.method().bringsPoints() && named.isCheap();
  }

  private static Status statusOf(Solution solution) {
    return solution.primal().isPresent() && solution.status() == Status.LIMIT
        ? Status.OPTIMAL
        : solution.status();
  }

  /** Between two places without a solution there is seldom one to find. */
  private Optional<Interval> widestMissing(Side side, NavigableMap<Double, Status> solved) {
    IntervalSet hopeless = new IntervalSet();
    solved.forEach(
        (lambda, status) -> {
          Map.Entry<Double, Status> next = solved.higherEntry(lambda);
          if (next != null && status == Status.INFEASIBLE && next.getValue() == Status.INFEASIBLE) {
            hopeless.add(new Interval(lambda, next.getKey()));
          }
        });
    return claims.missing(side, band.range()).stream()
        .flatMap(part -> band.smoothParts(part).stream())
        .flatMap(part -> hopeless.missingFrom(part).stream())
        .filter(part -> part.width() > band.resolution())
        .max(Comparator.comparingDouble(Interval::width));
  }

  /** Only bounds are taken: that a relaxation is unbounded says nothing of the program. */
  private void offer(NamedMethod method, Side side, Task task) {
    Claim.Kind wanted = side == Side.LOWER ? Claim.Kind.LOWER : Claim.Kind.UPPER;
    for (Claim claim : method.apply(task, side).claims()) {
      if (side == Side.UPPER && !instance.goodSolutions().areSearches()) {
        boolean unused = claims.offer(method.name(), "bound", task.interval(), Outcome.of(claim));
      } else if (claim.kind() == wanted && !claim.witness().isEmpty()) {
        claims.offerRough(claim, method.name(), side);
      }
    }
  }
}
