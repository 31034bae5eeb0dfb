package dev.corridor.solver;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A simplex basis: where each column and each row's activity stands. Immutable. */
public final class Basis {
  private final Position[] columns;
  private final Position[] rows;

  /** Where a column or a row's activity stands. */
  public enum Position {
    /** Non-basic at its lower limit. */
    LOW,
    /** Basic. */
    BASIC,
    /** Non-basic at its upper limit. */
    HIGH,
    /** Non-basic at zero, with no limit. */
    FREE
  }

  /** Copies the positions. */
  public Basis(Position[] columns, Position[] rows) {
    this.columns = columns.clone();
    this.rows = rows.clone();
  }

  /** Returns the number of columns. */
  public int columns() {
    return columns.length;
  }

  /** Returns the number of rows. */
  public int rows() {
    return rows.length;
  }

  /** Returns where a column stands. */
  public Position column(int column) {
    return columns[column];
  }

  /** Returns where a row's activity stands. */
  public Position row(int row) {
    return rows[row];
  }

  /** Returns whether as many columns and rows are basic as there are rows. */
  public boolean isSquare() {
    return basic(columns) + basic(rows) == rows.length;
  }

  private static int basic(Position[] positions) {
    int count = 0;
    for (Position position : positions) {
      count += position == Position.BASIC ? 1 : 0;
    }
    return count;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Basis basis
        && Arrays.equals(columns, basis.columns)
        && Arrays.equals(rows, basis.rows);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(columns) + Arrays.hashCode(rows);
  }
}
