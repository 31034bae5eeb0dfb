package dev.corridor.formats.internal.exports;

import java.util.List;

/** Writes a model at values of its parameter, and reads it. */
public interface Exporter {
  /** Returns the model at a value. It is written anew if it has been asked for before. */
  Export at(double value, List<Export> earlier);

  /** Hears of the values that are likely to be asked for next, in that order. */
  default void expect(List<Double> values) {}
}
