package dev.corridor.gate.internal.exact;

import dev.corridor.core.method.Curve;
import dev.corridor.solver.Tolerances;
import dev.corridor.solver.Units;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;

/**
 * How far one witness may break a limit; docs/certificates.md states the rules.
 *
 * @param scale the witness's size beside one in natural units
 * @param share the share of the full allowance that applies
 * @param userScale for a witness under the earlier rule, its size in the user's units; otherwise 0
 * @param typical the size that the limits of the earlier rule are shares of
 */
record Allowance(double scale, double share, double userScale, double typical) {
  Allowance(double scale, double share, double userScale) {
    this(scale, share, userScale, scale * Units.TYPICAL);
  }

  /**
   * A ray or a proof of infeasibility has no size of its own, so its largest entry counts as
   * typical.
   *
   * @param earlier the same in the user's units, if it is held to the earlier rule
   */
  static Allowance ofRay(Curve ray, Optional<Curve> earlier) {
    return new Allowance(
        norm(ray) / Units.TYPICAL, Tolerances.RAY, earlier.map(Allowance::norm).orElse(0.0));
  }

  private static double norm(Curve curve) {
    return Math.max(curve.starts().get(0).norm(), curve.ends().get(0).norm());
  }

  /**
   * Returns what a stated value must leave for its witness's largest violation, at a typical price.
   * So the part of the allowance that grows with the witness is paid for.
   */
  Dyadic toll(List<Slack> violations) {
    Dyadic free =
        Dyadic.of(userScale == 0 ? Tolerances.ABSOLUTE : typical * Tolerances.EARLIER_FREE);
    Dyadic largest = free;
    for (Slack slack : violations) {
      largest = slack.isAbove(largest.negate()) ? largest : largest.max(slack.deficit());
    }
    return largest.minus(free).times(Dyadic.of(Units.TYPICAL));
  }

  /** Returns by how much a quantity may pass a limit, at the interval's two ends. */
  Line of(Quantity quantity, Place place) {
    double earlier =
        userScale == 0
            ? 0
            : Math.min(
                typical * Tolerances.EARLIER_CEILING,
                Tolerances.allowance(place.unit() * userScale, quantity.size()));
    DoubleFunction<Dyadic> allowed =
        unit ->
            Dyadic.of(
                share * Math.max(earlier, Tolerances.allowance(scale * unit, quantity.counted())));
    return new Line(allowed.apply(quantity.startUnit()), allowed.apply(quantity.endUnit()));
  }
}
