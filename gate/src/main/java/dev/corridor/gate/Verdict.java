package dev.corridor.gate;

import java.util.Optional;

/**
 * What became of a submission.
 *
 * @param isTaken whether the result gains by it: a claim that tightens the band, or an exact point
 * @param objection why it was refused, or the contradiction that it brought to light
 */
public record Verdict(boolean isTaken, Optional<String> objection) {
  static final Verdict NEW = new Verdict(true, Optional.empty());
  static final Verdict NOTHING = new Verdict(false, Optional.empty());

  static Verdict refused(String reason) {
    return new Verdict(false, Optional.of(reason));
  }

  Verdict and(Verdict next) {
    return new Verdict(isTaken || next.isTaken, objection.or(next::objection));
  }
}
