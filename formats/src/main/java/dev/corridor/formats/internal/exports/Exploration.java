package dev.corridor.formats.internal.exports;

import dev.corridor.core.InputException;
import dev.corridor.core.Interval;
import dev.corridor.formats.internal.model.Datum;
import dev.corridor.formats.internal.model.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Has a model exported at one value after another, until the exports settle how it moves. */
final class Exploration {
  /** The most exports, which only a model with many kinks or jumps gets near. */
  private static final int MOST_EXPORTS = 200;

  /** An export is slow from this many seconds on. */
  private static final double SLOW = 5;

  private final Interval range;
  private final Exporter exporter;
  private final Consumer<String> messages;
  private final List<Export> exports = new ArrayList<>();
  private boolean isRepeatable;
  private double seconds;

  /** Makes something of some exports, or says where more are needed. */
  interface Attempt<T> {
    T on(List<Export> exports) throws Unsettled;
  }

  Exploration(Interval range, Exporter exporter, Consumer<String> messages) {
    this.range = range;
    this.exporter = exporter;
    this.messages = messages;
  }

  <T> T until(Attempt<T> attempt) {
    List<Double> first = new ArrayList<>(List.of(range.from()));
    if (range.width() > 0) {
      first.add(range.to());
      first.addAll(new Grid(new double[] {range.from(), range.to()}).next(1));
    }
    exporter.expect(first);
    for (double value : first) {
      announce(
          first.size() - exports.size(),
          " if the numbers move linearly or as powers, and about 20 if they have kinks");
      add(value);
    }
    while (true) {
      try {
        return attempt.on(exports);
      } catch (Unsettled e) {
        List<Double> next = e.next.stream().filter(value -> find(value).isEmpty()).toList();
        boolean givesUp = next.isEmpty() || exports.size() >= MOST_EXPORTS;
        if (givesUp || e.isErratic) {
          requireRepeatable();
        }
        if (givesUp) {
          throw Unsettled.forGood(
                  e.getMessage() + (e.next.isEmpty() ? "" : "; bound shorter ranges separately"))
              .refusal();
        }
        announce(e.likely, "");
        exporter.expect(next);
        add(next.get(0));
      }
    }
  }

  /**
   * Follows the first releases, which exported at round values, from the two ends that are there.
   */
  <T> T asReleased(Attempt<T> attempt) throws Unsettled {
    List<Export> own = new ArrayList<>(exports.subList(0, 2));
    while (true) {
      Grid grid = new Grid(own.stream().mapToDouble(Export::value).sorted().toArray());
      double value = grid.nextRound().orElseThrow(() -> Unsettled.forGood("no value is left"));
      own.add(find(value).orElseGet(() -> exporter.at(value, own)));
      try {
        return attempt.on(own);
      } catch (Unsettled e) {
        if (own.size() > Interpolant.MOST_USED) {
          throw e;
        }
      }
    }
  }

  private Optional<Export> find(double value) {
    return exports.stream().filter(export -> export.value() == value).findFirst();
  }

  private void add(double value) {
    long start = System.nanoTime();
    exports.add(exporter.at(value, exports));
    seconds = (System.nanoTime() - start) / 1e9;
  }

  private void announce(int likely, String proviso) {
    if (seconds >= SLOW) {
      messages.accept(
          "that export took "
              + Math.round(seconds)
              + " s; "
              + likely
              + (likely == 1 ? " more is" : " more are")
              + " likely"
              + proviso);
    }
  }

  /**
   * Data that is drawn at random looks like data that jumps, until it is exported twice at one
   * value.
   */
  private void requireRepeatable() {
    if (isRepeatable || exports.size() < 3) {
      return;
    }
    isRepeatable = true;
    Export once = exports.get(2);
    Alignment both = Alignment.byName(List.of(once, exporter.at(once.value(), exports)));
    if (Renumbering.doubt(both).isPresent()) {
      return;
    }
    Datum.forEach(
        both.exports().get(0).data().matrix().plus(0, both.exports().get(1).data().matrix()),
        (datum, row, column) -> {
          double[] twice = both.samples(datum, row, column);
          if (Math.abs(twice[0] - twice[1]) > Samples.DOUBLE * Math.abs(twice[0])) {
            throw new InputException(
                "two exports at "
                    + Numbers.format(once.value())
                    + " differ: "
                    + both.describe(datum, row, column)
                    + " is "
                    + Numbers.format(twice[0])
                    + " in one and "
                    + Numbers.format(twice[1])
                    + " in the other; the model must be the same each time, so seed any random numbers");
          }
        });
  }
}
