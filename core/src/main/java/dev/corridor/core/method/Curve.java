package dev.corridor.core.method;

import dev.corridor.core.Polynomial;
import dev.corridor.solver.Vector;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * A vector that is a polynomial in 0 ≤ t ≤ 1: v(t) = Σₖ wᵏ·((1 − t)·startₖ + t·endₖ), with w = t(1
 * − t). Level 0 holds the values at the two ends. Every polynomial has this form.
 *
 * @param starts startₖ for each level k
 * @param ends endₖ for each level k
 */
public record Curve(List<Vector> starts, List<Vector> ends) {
  /** Copies the lists, which must hold at least one level and vectors of one size. */
  public Curve {
    starts = List.copyOf(starts);
    ends = List.copyOf(ends);
    if (starts.isEmpty()
        || starts.size() != ends.size()
        || Stream.concat(starts.stream(), ends.stream()).mapToInt(Vector::size).distinct().count()
            != 1) {
      throw new IllegalArgumentException("a curve needs pairs of vectors of one size");
    }
  }

  /** Returns the curve that stays at one point. */
  public static Curve constant(Vector point) {
    return line(point, point);
  }

  /** Returns the straight line between two points. */
  public static Curve line(Vector start, Vector end) {
    return new Curve(List.of(start), List.of(end));
  }

  /** Returns the size of its vectors. */
  public int size() {
    return starts.get(0).size();
  }

  /** Returns the number of levels. */
  public int levels() {
    return starts.size();
  }

  /** Returns v(t). An entry that is constant comes out exactly. */
  public Vector at(double t) {
    Vector sum = Vector.zeros(size());
    for (int k = levels() - 1; k >= 0; k--) {
      Vector line =
          t == 1 ? ends.get(k) : starts.get(k).plus(t, ends.get(k).plus(-1, starts.get(k)));
      sum = line.plus(t * (1 - t), sum);
    }
    return sum;
  }

  /** Returns the image of this curve under a linear map. */
  public Curve map(UnaryOperator<Vector> linear) {
    return new Curve(starts.stream().map(linear).toList(), ends.stream().map(linear).toList());
  }

  /** Returns the polynomial that a linear function of the entries follows along this curve. */
  public Polynomial combined(ToDoubleFunction<Vector> linear) {
    Polynomial sum = null;
    for (int k = levels() - 1; k >= 0; k--) {
      Polynomial line =
          Polynomial.of(linear.applyAsDouble(starts.get(k)), linear.applyAsDouble(ends.get(k)));
      sum = sum == null ? line : line.plus(sum.timesLine(1, 0).timesLine(0, 1));
    }
    return Objects.requireNonNull(sum);
  }

  /** Returns this curve moved by a constant vector. */
  public Curve plus(Vector shift) {
    List<Vector> newStarts = new ArrayList<>(starts);
    List<Vector> newEnds = new ArrayList<>(ends);
    newStarts.set(0, starts.get(0).plus(1, shift));
    newEnds.set(0, ends.get(0).plus(1, shift));
    return new Curve(newStarts, newEnds);
  }
}
