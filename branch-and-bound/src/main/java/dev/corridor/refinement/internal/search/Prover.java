package dev.corridor.refinement.internal.search;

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
import dev.corridor.refinement.Methods;
import dev.corridor.refinement.internal.selection.Claims;
import dev.corridor.refinement.internal.selection.NamedMethod;
import dev.corridor.refinement.internal.task.Instance;
import dev.corridor.solver.Limits;
import dev.corridor.solver.Solution;
import dev.corridor.solver.Units;
import dev.corridor.toolkit.Subprogram;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Proves an interval infeasible or unbounded, by bounding auxiliary programs with ordinary methods.
 *
 * <p>It is infeasible if the least total violation of the rows has a positive lower bound. It is
 * unbounded if some x(t) is feasible throughout and so is a direction with a negative cost.
 *
 * <p>If only rounding errors keep a proof of infeasibility from being decisive, it is sought again
 * with a tiny reward on each column, which keeps the reduced costs off 0. That costs some of the
 * gain, so a sliver beside the edge can stay open. Where solves are costly, the same least
 * violation tells on which side of the edge a new point lies.
 */
final class Prover {
  private static final String INFEASIBILITY = "proof of infeasibility";

  /** The share of its allowance that a proof aims for, since each violation costs it dearly. */
  private static final double LEEWAY = 1e-5;

  /** The cost of broken rows that is well above the tolerances of solvers. */
  private static final double CLEARLY_INFEASIBLE = 1e-3;

  private final Instance instance;
  private final ParametricProgram program;
  private final Methods methods;
  private final Claims claims;

  /** Whether a proof has needed room, as the later ones then will. */
  private volatile boolean needsRoom;

  Prover(Instance instance, Methods methods, Claims claims) {
    this.instance = instance;
    this.methods = methods;
    this.claims = claims;
    program = instance.program();
  }

  boolean proveInfeasible(Interval interval) {
    if (!program.hasIntegers()
        && limitsCross(interval)
        && claims.offer(
            "limits", INFEASIBILITY, interval, Outcome.of(Claim.infeasible(interval)))) {
      return true;
    }
    if (!needsRoom) {
      List<Verdict> refusals = new ArrayList<>();
      boolean isProved = prove(Elastic.PLAIN, interval, refusals::add);
      if (isProved || refusals.stream().noneMatch(Verdict::isOutweighed)) {
        return isProved;
      }
    }
    if (!prove(Elastic.WITH_ROOM, interval, refusal -> {})) {
      return false;
    }
    needsRoom = true;
    return true;
  }

  private boolean prove(Elastic elastic, Interval interval, Consumer<Verdict> refusals) {
    Task task = instance(elastic).task(interval);
    return candidates(Side.LOWER, false)
        .anyMatch(
            method ->
                claims.offer(
                    method.name(),
                    INFEASIBILITY,
                    interval,
                    method.apply(task, Side.LOWER).map(Prover::asInfeasibility),
                    refusals));
  }

  /** Returns whether the rows are clearly broken at one λ. That steers, and proves nothing. */
  boolean looksInfeasible(double lambda) {
    Solution least = instance(Elastic.PLAIN).points().optimum(lambda);
    return least.isOptimal() && least.objective() > CLEARLY_INFEASIBLE;
  }

  private Instance instance(Elastic elastic) {
    return instance.keptAuxiliary(elastic.name(), () -> elastic.of(program), LEEWAY);
  }

  private static Claim asInfeasibility(Claim claim) {
    return new Claim(Claim.Kind.INFEASIBLE, claim.interval(), Optional.empty(), claim.witness());
  }

  boolean proveUnbounded(Interval interval) {
    return candidates(Side.UPPER, program.hasIntegers())
        .anyMatch(
            method ->
                claims.offer(
                    method.name(),
                    "proof of unboundedness",
                    interval,
                    pointAndRay(method, interval)));
  }

  private Outcome pointAndRay(NamedMethod method, Interval interval) {
    return feasibleCurve(method, directions(), LEEWAY, interval)
        .flatMap(
            ray ->
                feasibleCurve(
                        method, new Subprogram(program).withoutObjective().build(), 1, interval)
                    .map(point -> List.of(point, ray)))
        .map(
            witness ->
                Outcome.of(new Claim(Claim.Kind.UNBOUNDED, interval, Optional.empty(), witness)))
        .orElse(Outcome.none("no feasible point and improving ray hold on the whole interval"));
  }

  private Optional<Curve> feasibleCurve(
      NamedMethod method, ParametricProgram other, double leeway, Interval interval) {
    try (Instance auxiliary = instance.auxiliary(other, leeway)) {
      return method.apply(auxiliary.task(interval), Side.UPPER).claims().stream()
          .filter(claim -> claim.kind() == Claim.Kind.UPPER && claim.interval().equals(interval))
          .flatMap(claim -> claim.witness().stream())
          .findFirst();
    }
  }

  /** The best method and one other; after that, splitting is the better bet. */
  private Stream<NamedMethod> candidates(Side side, boolean integers) {
    return NamedMethod.ranked(methods, side, integers).stream().limit(2);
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
