package dev.corridor.refinement.internal;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import dev.corridor.core.Interval;
import dev.corridor.core.ParametricProgram;
import dev.corridor.core.ProgramBuilder;
import dev.corridor.core.Side;
import dev.corridor.core.method.Claim;
import dev.corridor.core.method.Curve;
import dev.corridor.core.method.Outcome;
import dev.corridor.core.method.Task;
import dev.corridor.gate.Verdict;
import dev.corridor.refinement.internal.run.Instance;
import dev.corridor.solver.Limits;
import dev.corridor.solver.Solution;
import dev.corridor.solver.Units;
import dev.corridor.toolkit.Subprogram;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Proves an interval infeasible or unbounded, by bounding auxiliary programs with ordinary methods.
 *
 * <p>It is infeasible if the least total violation of the rows has a positive lower bound. It is
 * unbounded if some x(t) is feasible throughout and so is a direction with a negative cost.
 */
final class Prover {
  private static final String INFEASIBILITY = "proof of infeasibility";

  private final Context context;
  private final ParametricProgram program;
  private final Methods methods;

  /** Whether a proof has needed room, as the later ones then will. */
  private volatile boolean needsRoom;

  Prover(Context context, Methods methods) {
    this.context = context;
    this.methods = methods;
    program = context.instance.program();
  }

  boolean proveInfeasible(Interval interval) {
    if (!program.hasIntegers()
        && limitsCross(interval)
        && context.attempt(
            "limits", INFEASIBILITY, interval, () -> Outcome.of(Claim.infeasible(interval)))) {
      return true;
    }
    if (!needsRoom) {
      List<Verdict> objections = new ArrayList<>();
      boolean isProved = prove(Elastic.PLAIN, interval, objections::add);
      if (isProved || objections.stream().noneMatch(Verdict::isOutweighed)) {
        return isProved;
      }
    }
    if (!prove(Elastic.WITH_ROOM, interval, objection -> {})) {
      return false;
    }
    needsRoom = true;
    return true;
  }

  private boolean prove(Elastic elastic, Interval interval, Consumer<Verdict> objections) {
    Task task = instance(elastic).task(interval);
    return candidates(Side.LOWER, false)
        .anyMatch(
            name ->
                context.attempt(
                    name,
                    INFEASIBILITY,
                    interval,
                    () -> task.apply(methods.get(name), Side.LOWER).map(Prover::asInfeasibility),
                    objections));
  }

  /**
   * Returns whether the rows are broken by a clear margin at one λ. That steers the search, and
   * proves nothing.
   */
  boolean looksInfeasible(double lambda) {
    Solution least = instance(Elastic.PLAIN).optimum(lambda);
    return least.isOptimal() && least.objective() > Tuning.CLEARLY_INFEASIBLE;
  }

  private Instance instance(Elastic elastic) {
    return context.instance.keptAuxiliary(elastic, () -> elastic.of(program), Tuning.PROOF_LEEWAY);
  }

  private static Claim asInfeasibility(Claim claim) {
    return new Claim(Claim.Kind.INFEASIBLE, claim.interval(), Optional.empty(), claim.witness());
  }

  boolean proveUnbounded(Interval interval) {
    return candidates(Side.UPPER, program.hasIntegers())
        .anyMatch(
            name ->
                context.attempt(
                    name,
                    "proof of unboundedness",
                    interval,
                    () -> {
                      Function<Task, Outcome> feasible =
                          derived -> derived.apply(methods.get(name), Side.UPPER);
                      Optional<Curve> ray =
                          whole(
                              context.instance.withAuxiliary(
                                  directions(), Tuning.PROOF_LEEWAY, interval, feasible),
                              interval);
                      Optional<Curve> point =
                          ray.isEmpty()
                              ? ray
                              : whole(
                                  context.instance.withAuxiliary(
                                      new Subprogram(program).withoutObjective().build(),
                                      1,
                                      interval,
                                      feasible),
                                  interval);
                      if (ray.isEmpty() || point.isEmpty()) {
                        return Outcome.none(
                            "no feasible point and improving ray hold on the whole interval");
                      }
                      return Outcome.of(
                          new Claim(
                              Claim.Kind.UNBOUNDED,
                              interval,
                              Optional.empty(),
                              List.of(point.get(), ray.get())));
                    }));
  }

  private static Optional<Curve> whole(Outcome outcome, Interval interval) {
    return outcome.claims().stream()
        .filter(claim -> claim.kind() == Claim.Kind.UPPER && claim.interval().equals(interval))
        .flatMap(claim -> claim.witness().stream())
        .findFirst();
  }

  /** The best method and one other; after that, splitting is the better bet. */
  private Stream<String> candidates(Side side, boolean integers) {
    return methods.ranked(side, integers).stream().limit(2);
  }

  private boolean limitsCross(Interval interval) {
    return Stream.of(program.base().columns(), program.rowsAt(interval.middle()))
        .anyMatch(
            limits ->
                IntStream.range(0, limits.size()).anyMatch(i -> limits.low(i) > limits.high(i)));
  }

  /** The directions, with entries up to a typical size, along which no limit is ever met. */
  private ParametricProgram directions() {
    ProgramBuilder cone = program.relaxed().toBuilder().constant(0, 0);
    Limits columns = program.base().columns();
    for (int j = 0; j < columns.size(); j++) {
      cone.columnLimits(
          j,
          Double.isFinite(columns.low(j)) ? 0 : -Units.TYPICAL,
          Double.isFinite(columns.high(j)) ? 0 : Units.TYPICAL);
    }
    Limits rows = program.base().rows();
    for (int i = 0; i < rows.size(); i++) {
      cone.rowLimits(
              i,
              Double.isFinite(rows.low(i)) ? 0 : NEGATIVE_INFINITY,
              Double.isFinite(rows.high(i)) ? 0 : POSITIVE_INFINITY)
          .rowSlopes(i, 0, 0);
    }
    return cone.build();
  }
}
