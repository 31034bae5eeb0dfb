package dev.corridor.formats.internal.exports;

import dev.corridor.core.InputException;
import java.util.List;

/** Why some exports do not tell how the data moves, and where more would help. */
final class Unsettled extends Exception {
  private static final long serialVersionUID = 1;

  /** The values at which to export next, the best first; none if none would help. */
  final transient List<Double> next;

  /** About how many more exports it will take. */
  final int likely;

  /** Whether two exports at nearly one value differ as if by chance. */
  final boolean isErratic;

  Unsettled(String cause, List<Double> next, int likely, boolean isErratic) {
    super(cause, null, false, false);
    this.next = next;
    this.likely = likely;
    this.isErratic = isErratic;
  }

  static Unsettled forGood(String cause) {
    return new Unsettled(cause, List.of(), 0, false);
  }

  static Unsettled needingExports(String cause, Grid grid, int count) {
    return new Unsettled(cause, grid.next(count), count, false);
  }

  InputException refusal() {
    return new InputException(
        getMessage()
            + (next.isEmpty()
                ? ""
                : "; export next at "
                    + Wording.all(next.stream().sorted().toList())
                    + ", and give all exports with --values, or let --export choose the values"),
        this);
  }
}
