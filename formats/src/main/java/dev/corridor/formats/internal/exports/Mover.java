package dev.corridor.formats.internal.exports;

import dev.corridor.core.InputException;
import dev.corridor.formats.internal.model.Datum;
import dev.corridor.formats.internal.model.Numbers;
import dev.corridor.solver.SparseMatrix;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A datum that is not the same in all exports, with its value in each, in their rising order. */
@SuppressWarnings("ArrayRecordComponent") // There can be millions.
record Mover(Datum datum, int row, int column, double[] samples) {
  /** Returns all of them, or refuses a limit that comes and goes. */
  static List<Mover> all(Alignment alignment, SparseMatrix pattern, double[] values)
      throws Unsettled {
    List<Mover> movers = new ArrayList<>();
    List<Mover> unknown = new ArrayList<>();
    Datum.forEach(
        pattern,
        (datum, row, column) -> {
          double[] samples = alignment.samples(datum, row, column);
          if (!isConstant(samples)) {
            Mover mover = new Mover(datum, row, column, samples);
            mover.requireSameFiniteness(alignment);
            if (!DropOuts.fillIn(
                values, samples, datum == Datum.COLUMN_LOW || datum == Datum.COLUMN_HIGH)) {
              unknown.add(mover);
            } else if (!isConstant(samples)) {
              movers.add(mover);
            }
          }
        });
    if (!unknown.isEmpty()) {
      throw Unsettled.needingExports(
          unknown.get(0).describe(alignment) + " is unknown where that drops out of the model",
          new Grid(values),
          1);
    }
    return movers;
  }

  private static boolean isConstant(double[] samples) {
    for (double sample : samples) {
      if (sample != samples[0]) {
        return false;
      }
    }
    return true;
  }

  private void requireSameFiniteness(Alignment alignment) {
    OptionalInt finite =
        IntStream.range(0, samples.length).filter(e -> Double.isFinite(samples[e])).findFirst();
    OptionalInt absent =
        IntStream.range(0, samples.length).filter(e -> Double.isInfinite(samples[e])).findFirst();
    if (finite.isPresent() && absent.isPresent()) {
      throw new InputException(
          describe(alignment)
              + " is finite in "
              + alignment.exports().get(finite.getAsInt()).file()
              + " but absent in "
              + alignment.exports().get(absent.getAsInt()).file()
              + ", and no curve joins the two");
    }
  }

  /** Returns words such as "2 at 0.5, 1 at 1". */
  String inExports(double[] values) {
    return IntStream.range(0, values.length)
        .mapToObj(e -> Numbers.format(samples[e]) + " at " + Numbers.format(values[e]))
        .collect(Collectors.joining(", "));
  }

  String describe(Alignment alignment) {
    return alignment.describe(datum, row, column);
  }
}
