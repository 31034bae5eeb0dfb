package dev.corridor.solver;

import java.util.Arrays;
import java.util.Objects;

/**
 * An immutable matrix stored by column. The entries of column j have the positions {@code start(j)}
 * up to, and without, {@code start(j + 1)}, in the order of their rows. An entry may hold zero.
 */
public final class SparseMatrix {
  private final int rows;
  private final int[] starts;
  private final int[] rowOf;
  private final double[] values;

  private SparseMatrix(int rows, int[] starts, int[] rowOf, double[] values) {
    this.rows = rows;
    this.starts = starts;
    this.rowOf = rowOf;
    this.values = values;
  }

  /** Returns an empty builder. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns the number of rows. */
  public int rows() {
    return rows;
  }

  /** Returns the number of columns. */
  public int columns() {
    return starts.length - 1;
  }

  /** Returns the number of stored entries. */
  public int entries() {
    return starts[starts.length - 1];
  }

  /** Returns the position of a column's first entry; {@code start(columns())} is the end. */
  public int start(int column) {
    return starts[column];
  }

  /** Returns the row of the entry at a position. */
  public int row(int position) {
    return rowOf[position];
  }

  /** Returns the value of the entry at a position. */
  public double value(int position) {
    return values[position];
  }

  /** Returns a coefficient, which is 0 where no entry is stored. */
  public double get(int row, int column) {
    int position = position(row, column);
    return position < 0 ? 0 : values[position];
  }

  private int position(int row, int column) {
    return Arrays.binarySearch(rowOf, starts[column], starts[column + 1], row);
  }

  /** Shows every stored entry to the visitor, column by column. */
  public void forEach(EntryVisitor visitor) {
    for (int j = 0; j < columns(); j++) {
      for (int k = starts[j]; k < starts[j + 1]; k++) {
        visitor.visit(rowOf[k], j, values[k]);
      }
    }
  }

  /** Returns this × x. */
  public Vector times(Vector x) {
    double[] product = new double[rows];
    for (int j = 0; j < columns(); j++) {
      double factor = x.get(j);
      if (starts[j] < starts[j + 1] && factor != 0) {
        for (int k = starts[j]; k < starts[j + 1]; k++) {
          product[rowOf[k]] += values[k] * factor;
        }
      }
    }
    return Vector.owning(product);
  }

  /** Returns thisᵀ × y. */
  public Vector transposeTimes(Vector y) {
    double[] product = new double[columns()];
    for (int j = 0; j < product.length; j++) {
      double sum = 0;
      for (int k = starts[j]; k < starts[j + 1]; k++) {
        sum += values[k] * y.get(rowOf[k]);
      }
      product[j] = sum;
    }
    return Vector.owning(product);
  }

  /** Returns the transpose, whose columns are this matrix's rows. */
  public SparseMatrix transpose() {
    int[] newStarts = new int[rows + 1];
    for (int k = 0; k < entries(); k++) {
      newStarts[rowOf[k] + 1]++;
    }
    for (int i = 0; i < rows; i++) {
      newStarts[i + 1] += newStarts[i];
    }
    int[] next = newStarts.clone();
    int[] newRows = new int[entries()];
    double[] newValues = new double[entries()];
    for (int j = 0; j < columns(); j++) {
      for (int k = starts[j]; k < starts[j + 1]; k++) {
        int position = next[rowOf[k]]++;
        newRows[position] = j;
        newValues[position] = values[k];
      }
    }
    return new SparseMatrix(columns(), newStarts, newRows, newValues);
  }

  /** Returns this + factor × other, with an entry wherever either has one. */
  public SparseMatrix plus(double factor, SparseMatrix other) {
    int[] newStarts = new int[starts.length];
    int[] newRows = new int[entries() + other.entries()];
    double[] newValues = new double[newRows.length];
    int size = 0;
    for (int j = 0; j < columns(); j++) {
      int k = starts[j];
      int l = other.starts[j];
      for (; l == other.starts[j + 1] && k < starts[j + 1]; k++) {
        newRows[size] = rowOf[k];
        newValues[size++] = values[k];
      }
      while (k < starts[j + 1] || l < other.starts[j + 1]) {
        int mine = k < starts[j + 1] ? rowOf[k] : rows;
        int theirs = l < other.starts[j + 1] ? other.rowOf[l] : rows;
        newRows[size] = Math.min(mine, theirs);
        double value = mine <= theirs ? values[k++] : 0;
        // One rounding only: a + λd may cancel to almost nothing.
        newValues[size++] = theirs <= mine ? Math.fma(factor, other.values[l++], value) : value;
      }
      newStarts[j + 1] = size;
    }
    return new SparseMatrix(rows, newStarts, newRows, newValues);
  }

  /** Returns this matrix with the entries of {@code changes} in place of its own. */
  public SparseMatrix with(SparseMatrix changes) {
    double[] newValues = values.clone();
    for (int j = 0; j < columns(); j++) {
      for (int k = changes.starts[j]; k < changes.starts[j + 1]; k++) {
        int position = position(changes.rowOf[k], j);
        if (position < 0) {
          return plus(0, changes).with(changes);
        }
        newValues[position] = changes.values[k];
      }
    }
    return new SparseMatrix(rows, starts, rowOf, newValues);
  }

  /**
   * Returns this matrix with each entry multiplied by a factor for its row and one for its column.
   */
  public SparseMatrix scaled(Vector rowFactors, Vector columnFactors) {
    double[] newValues = new double[entries()];
    for (int j = 0; j < columns(); j++) {
      for (int k = starts[j]; k < starts[j + 1]; k++) {
        newValues[k] = values[k] * (rowFactors.get(rowOf[k]) * columnFactors.get(j));
      }
    }
    return new SparseMatrix(rows, starts, rowOf, newValues);
  }

  /** Receives the entries of a matrix. */
  @FunctionalInterface
  public interface EntryVisitor {
    /** Receives one entry. */
    void visit(int row, int column, double value);
  }

  /** Collects entries in any order, and sums those that share a place. */
  public static final class Builder {
    private int[] rowOf = new int[16];
    private int[] columnOf = new int[16];
    private double[] values = new double[16];
    private int size;

    private Builder() {}

    /** Adds a value to a coefficient. */
    public Builder add(int row, int column, double value) {
      if (size == values.length) {
        int capacity = size + size / 2;
        rowOf = Arrays.copyOf(rowOf, capacity);
        columnOf = Arrays.copyOf(columnOf, capacity);
        values = Arrays.copyOf(values, capacity);
      }
      rowOf[size] = row;
      columnOf[size] = column;
      values[size++] = value;
      return this;
    }

    /** Returns the matrix, which must have room for every entry. */
    public SparseMatrix build(int rows, int columns) {
      int[] starts = new int[rows + 1];
      for (int k = 0; k < size; k++) {
        Objects.checkIndex(columnOf[k], columns);
        starts[Objects.checkIndex(rowOf[k], rows) + 1]++;
      }
      for (int i = 0; i < rows; i++) {
        starts[i + 1] += starts[i];
      }
      int[] next = starts.clone();
      int[] sortedColumns = new int[size];
      double[] sortedValues = new double[size];
      for (int k = 0; k < size; k++) {
        int position = next[rowOf[k]]++;
        sortedColumns[position] = columnOf[k];
        sortedValues[position] = values[k];
      }
      return summed(new SparseMatrix(columns, starts, sortedColumns, sortedValues).transpose());
    }

    /** Merges neighbouring entries of one row, in place. */
    private static SparseMatrix summed(SparseMatrix matrix) {
      int kept = 0;
      int k = 0;
      for (int j = 0; j < matrix.columns(); j++) {
        int first = kept;
        for (; k < matrix.starts[j + 1]; k++) {
          if (kept > first && matrix.rowOf[kept - 1] == matrix.rowOf[k]) {
            matrix.values[kept - 1] += matrix.values[k];
          } else {
            matrix.rowOf[kept] = matrix.rowOf[k];
            matrix.values[kept++] = matrix.values[k];
          }
        }
        matrix.starts[j + 1] = kept;
      }
      return matrix;
    }
  }
}
