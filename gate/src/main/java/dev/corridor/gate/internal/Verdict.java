package dev.corridor.gate.internal;

import java.util.Optional;

/**
 * What became of a submission.
 *
 * @param isNew whether it told the band anything; for a solve, whether it pinned f down
 * @param objection why it was refused, or the contradiction that it brought to light
 */
public record Verdict(boolean isNew, Optional<String> objection) {
  static final Verdict NEW = new Verdict(true, Optional.empty());
  static final Verdict NOTHING = new Verdict(false, Optional.empty());

  static Verdict refused(String reason) {
    return new Verdict(false, Optional.of(reason));
  }

  Verdict and(Verdict next) {
    return new Verdict(isNew || next.isNew, objection.or(next::objection));
  }
}
