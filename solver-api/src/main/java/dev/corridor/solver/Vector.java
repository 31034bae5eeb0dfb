package dev.corridor.solver;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** An immutable dense vector. */
public final class Vector {
  private final double[] values;

  private Vector(double[] values) {
    this.values = values;
  }

  /** Returns a vector that holds a copy of the values. */
  public static Vector of(double... values) {
    return new Vector(values.clone());
  }

  /** Returns the vector whose entry i is {@code entry(i)}. */
  public static Vector tabulate(int size, IntToDoubleFunction entry) {
    double[] values = new double[size];
    for (int i = 0; i < size; i++) {
      values[i] = entry.applyAsDouble(i);
    }
    return new Vector(values);
  }

  /** Returns a vector of zeros. */
  public static Vector zeros(int size) {
    return new Vector(new double[size]);
  }

  /** Takes the array over; the caller keeps no reference to it. */
  static Vector owning(double[] values) {
    return new Vector(values);
  }

  /** Returns the number of entries. */
  public int size() {
    return values.length;
  }

  /** Returns one entry. */
  public double get(int index) {
    return values[index];
  }

  /** Returns a copy of the entries. */
  public double[] toArray() {
    return values.clone();
  }

  /** Returns the inner product. */
  public double dot(Vector other) {
    double sum = 0;
    for (int i = 0; i < values.length; i++) {
      sum += values[i] * other.values[i];
    }
    return sum;
  }

  /** Returns this + factor × other. */
  public Vector plus(double factor, Vector other) {
    double[] sum = new double[values.length];
    for (int i = 0; i < sum.length; i++) {
      sum[i] = values[i] + factor * other.values[i];
    }
    return new Vector(sum);
  }

  /** Returns factor × this. */
  public Vector times(double factor) {
    double[] product = new double[values.length];
    for (int i = 0; i < product.length; i++) {
      product[i] = factor * values[i];
    }
    return new Vector(product);
  }

  /** Returns the largest absolute entry: 0 if there is none, and NaN if any entry is NaN. */
  public double norm() {
    double largest = 0;
    for (double value : values) {
      double size = Math.abs(value);
      if (size > largest || Double.isNaN(size)) {
        largest = size;
      }
    }
    return largest;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Vector vector && Arrays.equals(values, vector.values);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(values);
  }

  @Override
  public String toString() {
    return Arrays.toString(values);
  }
}
