package dev.corridor.analysis;

import static java.lang.Double.POSITIVE_INFINITY;

import dev.corridor.core.Effect;
import dev.corridor.solver.Tolerances;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.DoubleStream;

/** How tight a ranking's enclosures must be, given what is known of all its parameters. */
final class RankingTolerance {
  /**
   * Until all parameters have had a turn, the largest effect is taken to be at least this share of
   * |f|. Otherwise a first one with no effect would be refined to the last digit.
   */
  private static final double LIKELY_EFFECT = 1e-3;

  /**
   * With enclosures of this share of the tolerance, effects that overlap differ by at most the
   * tolerance.
   */
  private static final double FOR_THE_ORDER = 0.25;

  /** No tolerance is below this share of |f|, since a solved value is known no better. */
  private static final double FINEST = 4 * Tolerances.AGREEMENT;

  /**
   * The first round is no finer than this, so that every parameter has bounds before any takes
   * long.
   */
  private static final double FIRST_GAP = 0.01;

  /** The gap of a rough turn, which still tells the large effects from the small. */
  private static final double ROUGH_GAP = 0.25;

  private final List<RankedParameter> parameters;
  private final double gap;
  private final OptionalDouble absoluteGap;

  RankingTolerance(List<RankedParameter> parameters, double gap, OptionalDouble absoluteGap) {
    this.parameters = parameters;
    this.gap = gap;
    this.absoluteGap = absoluteGap;
  }

  /** Returns the gap from which each run works out a tolerance of its own. */
  double firstGap() {
    return Math.max(gap, FIRST_GAP);
  }

  /** Returns the tolerance of a first turn, which grows as larger effects are seen. */
  DoubleBinaryOperator firstTurn(RankedParameter ranked) {
    return (own, size) -> {
      ranked.spread = own / firstGap();
      double largest =
          parameters.stream()
              .mapToDouble(this::seen)
              .filter(effect -> effect > 0)
              .max()
              .orElse(Double.NaN);
      return Math.max(absoluteGap.orElse(0), firstGap() * Math.max(largest, LIKELY_EFFECT * size));
    };
  }

  /** The same for a rough turn. */
  DoubleBinaryOperator roughTurn(RankedParameter ranked) {
    DoubleBinaryOperator first = firstTurn(ranked);
    return (own, size) -> Math.max(1, ROUGH_GAP / firstGap()) * first.applyAsDouble(own, size);
  }

  private double seen(RankedParameter ranked) {
    return ranked.isRunning && !Double.isNaN(ranked.spread) ? ranked.spread : proved(ranked);
  }

  /**
   * Near a pole, or an edge of feasibility, f may grow without limit. That must not blunt the other
   * parameters.
   */
  private double proved(RankedParameter ranked) {
    Effect effect = ranked.effect();
    boolean mayHavePole = !effect.leftOut().isEmpty() || Double.isInfinite(effect.atMost());
    double spread =
        Double.isNaN(ranked.spread) ? effect.band().tolerance() / firstGap() : ranked.spread;
    return Math.min(effect.atLeast(), mayHavePole ? spread : POSITIVE_INFINITY);
  }

  /** Returns the ranking's tolerance: the gap times the largest effect that is proved. */
  double tolerance() {
    double size =
        parameters.stream()
            .map(RankedParameter::effect)
            .flatMapToDouble(
                effect -> DoubleStream.of(effect.smallest().atMost(), effect.largest().atLeast()))
            .map(Math::abs)
            .filter(Double::isFinite)
            .min()
            .orElse(0);
    double largest = gap * parameters.stream().mapToDouble(this::proved).max().orElse(0);
    double ofConstants =
        parameters.stream()
            .mapToDouble(ranked -> firstGap() * ranked.spread)
            .filter(own -> own > 0)
            .min()
            .orElse(0);
    return absoluteGap.orElse(
        Math.max(Math.max(largest, FINEST * size), largest > 0 ? 0 : ofConstants));
  }

  /** Returns the parameters that need another turn, each with its tolerance. */
  Map<RankedParameter, Double> unfinished() {
    double tolerance = tolerance();
    Map<RankedParameter, Double> turns = new LinkedHashMap<>();
    for (RankedParameter ranked : parameters) {
      boolean inDoubt =
          parameters.stream()
              .anyMatch(
                  other ->
                      !other.equals(ranked)
                          && isOrderInDoubt(ranked.effect(), other.effect(), tolerance));
      double wanted = (inDoubt ? FOR_THE_ORDER : 1) * tolerance;
      if (ranked.needsWork(wanted)) {
        turns.put(ranked, wanted);
      }
    }
    return turns;
  }

  /** Whether two effects overlap, and yet may differ by more than the tolerance. */
  private static boolean isOrderInDoubt(Effect first, Effect second, double tolerance) {
    double ahead = first.atMost() - second.atLeast();
    double behind = second.atMost() - first.atLeast();
    return Double.isFinite(ahead + behind)
        && Math.min(ahead, behind) >= 0
        && Math.max(ahead, behind) > tolerance;
  }
}
