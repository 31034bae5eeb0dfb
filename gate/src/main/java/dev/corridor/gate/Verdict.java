package dev.corridor.gate;

import java.util.Optional;

/**
 * What became of a submission.
 *
 * @param isTaken whether the result gains by it: a claim that tightens the band, or an exact point
 * @param objection why it was refused, or the contradiction that it brought to light
 * @param isOutweighed whether it is a proof of infeasibility that would hold but for what its
 *     violations could cost, so that one with more room may pass
 */
public record Verdict(boolean isTaken, Optional<String> objection, boolean isOutweighed) {
  static final Verdict NEW = new Verdict(true, Optional.empty());
  static final Verdict NOTHING = new Verdict(false, Optional.empty());

  Verdict(boolean isTaken, Optional<String> objection) {
    this(isTaken, objection, false);
  }

  static Verdict refused(String reason) {
    return new Verdict(false, Optional.of(reason));
  }

  Verdict and(Verdict next) {
    return new Verdict(isTaken || next.isTaken, objection.or(next::objection));
  }
}
