package dev.corridor.solver;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** Some entries of a vector, by rising index. Immutable. */
public final class SparseVector {
  private final int[] indices;
  private final double[] values;

  private SparseVector(int[] indices, double[] values) {
    this.indices = indices;
    this.values = values;
  }

  /** Copies the entries, whose indices must rise from 0 or more. */
  public static SparseVector of(int[] indices, double[] values) {
    if (indices.length != values.length) {
      throw new IllegalArgumentException("indices and values differ in number");
    }
    for (int k = 0; k < indices.length; k++) {
      if (indices[k] <= (k == 0 ? -1 : indices[k - 1])) {
        throw new IllegalArgumentException("the indices must rise");
      }
    }
    return new SparseVector(indices.clone(), values.clone());
  }

  /** Returns the entries of an array that are not 0. */
  public static SparseVector nonzeros(double[] values) {
    return changes(new double[values.length], values);
  }

  /** Returns the entries of an array that differ from those of an earlier one. */
  public static SparseVector changes(double[] before, double[] after) {
    int count = 0;
    for (int i = 0; i < after.length; i++) {
      count += before[i] != after[i] ? 1 : 0;
    }
    SparseVector changes = new SparseVector(new int[count], new double[count]);
    for (int i = 0, k = 0; k < count; i++) {
      if (before[i] != after[i]) {
        changes.indices[k] = i;
        changes.values[k++] = after[i];
      }
    }
    return changes;
  }

  /** Returns the number of entries. */
  public int size() {
    return indices.length;
  }

  /** Returns the index of the k-th entry. */
  public int index(int k) {
    return indices[k];
  }

  /** Returns the value of the k-th entry. */
  public double value(int k) {
    return values[k];
  }

  /** Returns whether all values are finite, and all indices below a size. */
  public boolean fits(int size) {
    for (double value : values) {
      if (!Double.isFinite(value)) {
        return false;
      }
    }
    return indices.length == 0 || indices[indices.length - 1] < size;
  }

  /** Writes the entries into an array, whose others stay as they are. */
  public void writeTo(double[] target) {
    for (int k = 0; k < indices.length; k++) {
      target[indices[k]] = values[k];
    }
  }

  /** Returns each entry times the factor of its index. */
  public SparseVector times(IntToDoubleFunction factor) {
    double[] products = new double[values.length];
    for (int k = 0; k < products.length; k++) {
      products[k] = values[k] * factor.applyAsDouble(indices[k]);
    }
    return new SparseVector(indices, products);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof SparseVector vector
        && Arrays.equals(indices, vector.indices)
        && Arrays.equals(values, vector.values);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(indices) + Arrays.hashCode(values);
  }

  @Override
  public String toString() {
    return Arrays.toString(indices) + "=" + Arrays.toString(values);
  }
}
