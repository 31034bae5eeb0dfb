package dev.corridor.refinement.internal;

import dev.corridor.core.Interval;
import dev.corridor.core.ParametricProgram;
import dev.corridor.core.Side;
import dev.corridor.core.band.IntervalSet;
import dev.corridor.core.method.BoundMethod;
import dev.corridor.core.method.Claim;
import dev.corridor.core.method.Task;
import dev.corridor.refinement.internal.run.Instance;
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
import java.util.stream.DoubleStream;

/**
 * Gives a program with integers finite bounds before its first real search. The lower side comes
 * from the linear relaxation, and the upper from searches that end with their first solution.
 */
final class RoughBand {
  private final Context context;
  private final Setup setup;

  RoughBand(Context context, Setup setup) {
    this.context = context;
    this.setup = setup;
  }

  void find() {
    ParametricProgram program = context.instance.program();
    cover(Side.LOWER, program.relaxed());
    cover(Side.UPPER, program);
  }

  /** Works on the widest stretch without a bound, solving at its ends first and then halving it. */
  private void cover(Side side, ParametricProgram program) {
    Methods methods = setup.methodsFor(side);
    if (!methods.automatic()) {
      return;
    }
    List<String> names =
        methods.ranked(side, program.hasIntegers()).stream()
            .filter(name -> isFit(methods.get(name)))
            .toList();
    NavigableMap<Double, Status> solved = new TreeMap<>();
    try (Instance hasty = context.instance.hasty(program)) {
      while (solved.size() < Tuning.ROUGH_SOLVES && !context.isOver()) {
        Interval stretch = widestMissing(side, solved).orElse(null);
        if (stretch == null) {
          return;
        }
        OptionalDouble place =
            DoubleStream.of(stretch.from(), stretch.to())
                .filter(
                    end -> !solved.containsKey(end) && Double.isInfinite(context.known(side, end)))
                .findFirst();
        double lambda = place.orElse(Cuts.near(stretch, 0.5));
        Status status = solved.containsKey(lambda) ? Status.FAILED : statusAt(hasty, lambda);
        if (status != Status.OPTIMAL && status != Status.INFEASIBLE) {
          return;
        }
        solved.put(lambda, status);
        if (status == Status.OPTIMAL) {
          // The restrictions that the later methods solve cost as much as a search, and seldom have
          // a solution.
          for (String name : program.hasIntegers() ? names.stream().limit(1).toList() : names) {
            context
                .missing(side, stretch)
                .forEach(part -> offer(name, methods.get(name), side, hasty.task(part)));
          }
        }
      }
    }
  }

  /** A method in the user's units cannot work on the relaxation, which has only natural ones. */
  private static boolean isFit(BoundMethod method) {
    return method.usesNaturalUnits() && !method.bringsPoints() && method.cost() <= Tuning.CHEAP;
  }

  private static Status statusAt(Instance hasty, double lambda) {
    Solution solution = hasty.optimum(lambda);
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
    return context.missing(side, context.range).stream()
        .flatMap(part -> hopeless.missingFrom(part).stream())
        .filter(part -> part.width() > context.resolution())
        .max(Comparator.comparingDouble(Interval::width));
  }

  /** Only bounds are taken: that a relaxation is unbounded says nothing of the program. */
  private void offer(String name, BoundMethod method, Side side, Task task) {
    Claim.Kind wanted = side == Side.LOWER ? Claim.Kind.LOWER : Claim.Kind.UPPER;
    for (Claim claim : Context.guarded(() -> task.apply(method, side)).claims()) {
      if (claim.kind() == wanted && !claim.witness().isEmpty()) {
        context.offerRough(claim, name, side);
      }
    }
  }
}
