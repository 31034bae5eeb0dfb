package dev.corridor.gate;

import dev.corridor.core.BiparametricProgram;
import dev.corridor.core.Interval;
import dev.corridor.core.ParameterPair;
import dev.corridor.core.Piece;
import dev.corridor.core.Polynomial;
import dev.corridor.core.Side;
import dev.corridor.core.Slice;
import dev.corridor.core.method.Claim;
import dev.corridor.core.method.Curve;
import dev.corridor.solver.Sense;
import dev.corridor.solver.Tolerances;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Finds what a witness of one slice of a map proves at other values across, for a run and for the
 * verifier alike. Where only costs move, a solution stays feasible. Where only limits move, a dual
 * solution does. Either way its value changes linearly.
 */
public final class Repricing {
  private static final int MOST_HALVINGS = 10;

  private final LinearForm change;
  private final boolean ofCosts;
  private final Sense sense;
  private final Side side;

  /** Prepares for the witnesses of one program. */
  public Repricing(BiparametricProgram program) {
    change = new LinearForm(program.change());
    ofCosts = program.pair().kind() == ParameterPair.Kind.COSTS;
    sense = program.sense();
    side = program.pair().tangentSide(sense);
  }

  /** Returns what a piece on the tangent side states, which is how a claim is matched to it. */
  public Statement statement(Piece piece) {
    return Statement.of(piece, side, sense);
  }

  /** Returns the tangent of a claim that has passed a slice's gate, if it has one. */
  public Optional<Slice.Tangent> tangent(Evidence evidence) {
    Claim claim = evidence.claim();
    if (claim.kind() != (ofCosts ? Claim.Kind.UPPER : Claim.Kind.LOWER)
        || claim.value().isEmpty()
        || claim.witness().size() != 1
        || !change.fits(claim.witness().get(0))) {
      return Optional.empty();
    }
    LinearForm.Course rise = rise(claim.interval(), claim.witness().get(0));
    LinearForm.Course constant = change.constant(claim.interval());
    // The duals are those of the program that minimises.
    Polynomial slope = rise.value().times(ofCosts ? 1 : sense.sign()).plus(constant.value());
    double error = rise.error() + constant.error();
    Piece piece =
        new Piece(
            claim.interval(), claim.value().get().times(sense.sign()), evidence.method(), true);
    return Double.isFinite(slope.norm() + error) && slope.degree() <= Tolerances.MOST_DEGREE
        ? Optional.of(new Slice.Tangent(piece, slope, error))
        : Optional.empty();
  }

  /** Returns the directions in which a proof of an infinite optimum only gets stronger. */
  public List<Slice.Extension> extensions(Evidence evidence) {
    Claim claim = evidence.claim();
    if (claim.kind() != (ofCosts ? Claim.Kind.UNBOUNDED : Claim.Kind.INFEASIBLE)) {
      return List.of();
    }
    if (claim.witness().isEmpty()) {
      // Two limits cross. Limits that can cross move together, if at all.
      return List.of(new Slice.Extension(claim.interval(), !ofCosts, !ofCosts));
    }
    Curve ray = claim.witness().get(claim.witness().size() - 1);
    if (!change.fits(ray)) {
      return List.of();
    }
    LinearForm.Course rise = rise(claim.interval(), ray);
    Polynomial gain = rise.value().times(ofCosts ? -sense.sign() : 1);
    return extensions(claim.interval(), gain, rise.error(), MOST_HALVINGS);
  }

  /** Halves the interval where the gain changes sign, as the direction does there. */
  private static List<Slice.Extension> extensions(
      Interval interval, Polynomial gain, double error, int halvings) {
    boolean toSmaller = gain.max() <= -error;
    boolean toLarger = gain.min() >= error;
    double middle = interval.middle();
    boolean isDivisible = interval.from() < middle && middle < interval.to();
    if (toSmaller || toLarger || halvings == 0 || !isDivisible || gain.norm() <= error) {
      return List.of(new Slice.Extension(interval, toSmaller, toLarger));
    }
    double cut = interval.share(middle);
    double doubt = error + Tolerances.ROUNDING * (gain.degree() + 1) * gain.norm();
    return Stream.of(
            extensions(
                new Interval(interval.from(), middle), gain.restrict(0, cut), doubt, halvings - 1),
            extensions(
                new Interval(middle, interval.to()), gain.restrict(cut, 1), doubt, halvings - 1))
        .flatMap(List::stream)
        .toList();
  }

  private LinearForm.Course rise(Interval interval, Curve witness) {
    LinearForm.Course course = change.along(interval, witness);
    double rounding = Tolerances.CANCELLATION * change.size(interval, witness);
    return new LinearForm.Course(course.value(), course.error() + rounding);
  }
}
