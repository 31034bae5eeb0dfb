package dev.corridor.solver;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A simplex basis: where each column and each row's activity stands. Immutable. */
public final class Basis {
  private static final List<Position> POSITIONS = List.of(Position.values());

  /** The positions' ordinals. A search keeps thousands of bases. */
  private final byte[] columns;

  private final byte[] rows;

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
    this.columns = ordinals(columns);
    this.rows = ordinals(rows);
  }

  @SuppressWarnings("EnumOrdinal") // They never leave this class.
  private static byte[] ordinals(Position[] positions) {
    byte[] ordinals = new byte[positions.length];
    for (int k = 0; k < ordinals.length; k++) {
      ordinals[k] = (byte) positions[k].ordinal();
    }
    return ordinals;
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
    return POSITIONS.get(columns[column]);
  }

  /** Returns where a row's activity stands. */
  public Position row(int row) {
    return POSITIONS.get(rows[row]);
  }

  /** Returns whether as many columns and rows are basic as there are rows. */
  public boolean isSquare() {
    return basic(columns) + basic(rows) == rows.length;
  }

  private static int basic(byte[] positions) {
    int basic = POSITIONS.indexOf(Position.BASIC);
    int count = 0;
    for (byte position : positions) {
      count += position == basic ? 1 : 0;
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
