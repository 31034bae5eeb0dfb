package dev.corridor.gate.internal.exact;

import dev.corridor.core.Interval;
import dev.corridor.core.Verification.Violation;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Keeps the violation that uses the largest share of its allowance. */
final class Worst {
  private @Nullable Violation worst;

  /** Takes note of a slack that is within its allowance. */
  void offer(Slack slack, Place place, Interval interval) {
    double held = worst == null ? 0 : worst.share();
    if (!slack.isWithin(held)) {
      double share = slack.share();
      if (share > held) {
        worst = new Violation(place.amount(slack.deficit()), share, place.name().get(), interval);
      }
    }
  }

  /** Returns a copy to work on, so that a claim that fails leaves no trace. */
  Worst copy() {
    Worst copy = new Worst();
    copy.worst = worst;
    return copy;
  }

  Optional<Violation> get() {
    return Optional.ofNullable(worst);
  }
}
