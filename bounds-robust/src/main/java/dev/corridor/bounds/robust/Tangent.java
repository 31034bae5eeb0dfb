package dev.corridor.bounds.robust;

import dev.corridor.solver.Basis;
import java.util.Optional;

/**
 * A line that touches the envelope.
 *
 * @param line the line
 * @param from the first t at which it is known to be lowest
 * @param to the last such t
 * @param basis its basis, where the back end gives one
 */
record Tangent(Line line, double from, double to, Optional<Basis> basis) {
  /** Returns where this line crosses that of the next tangent, within the stretch between them. */
  double crossing(Tangent next) {
    double t = (next.line.start() - line.start()) / (line.rise() - next.line.rise());
    return t > to ? Math.min(t, next.from) : to;
  }

  /**
   * Returns the most that another line can gain between this tangent and the next. The envelope is
   * concave, so it is not below the chord that joins them.
   */
  double gain(Tangent next) {
    double t = crossing(next);
    if (t <= to || t >= next.from) {
      return 0;
    }
    double share = (t - to) / (next.from - to);
    return line.at(t) - ((1 - share) * line.at(to) + share * next.line.at(next.from));
  }
}
