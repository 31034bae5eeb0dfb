package dev.corridor.benchmark.internal;

import dev.corridor.report.Figures;

/**
 * One cell of a report.
 *
 * @param raw its content in a CSV file, with every digit
 * @param shown its content for a reader, not yet escaped
 */
record Cell(String raw, String shown, boolean isText) {
  static final Cell BLANK = new Cell("", "", false);

  /** Whole numbers below this are written without an exponent. */
  private static final double LARGEST_WHOLE = 1e15;

  static Cell text(String text) {
    return new Cell(Csv.guard(text), text, true);
  }

  static Cell number(double value) {
    if (Double.isNaN(value)) {
      return new Cell("", "–", false);
    }
    if (value == Math.rint(value) && Math.abs(value) < LARGEST_WHOLE) {
      return new Cell(String.valueOf((long) value), String.valueOf((long) value), false);
    }
    return new Cell(
        String.valueOf(value), Double.isInfinite(value) ? "∞" : Figures.rough(value), false);
  }

  static Cell share(double value) {
    return Double.isNaN(value)
        ? number(value)
        : new Cell(number(value).raw(), Figures.percent(value), false);
  }

  static Cell of(Row row, Column column) {
    return column.isText ? text(row.text(column)) : number(row.number(column));
  }

  /** Adds a mark for the reader alone. */
  Cell marked(boolean applies, String before, String after) {
    return applies && !raw.isEmpty() ? new Cell(raw, before + shown + after, isText) : this;
  }
}
