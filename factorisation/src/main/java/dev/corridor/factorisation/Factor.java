package dev.corridor.factorisation;

import java.util.Arrays;

/**
 * The LDLᵀ of one matrix of an {@link Elimination} at a time, by panels and left-looking. Its
 * methods allocate nothing. It belongs to one thread.
 */
public final class Factor {
  private final Elimination elimination;
  private final Supernodes panels;
  private final int[] rows;
  private final double[] values;
  private final double[] pivots;
  private final double[] inverses;

  /** For each row of the panel at hand, its position less the panel's first column. */
  private final int[] offset;

  private final double[] scaled = new double[4 * Supernodes.WIDEST];
  private final double[] work;

  Factor(Elimination elimination) {
    this.elimination = elimination;
    panels = elimination.panels;
    rows = panels.rows;
    values = new double[elimination.entries()];
    pivots = new double[elimination.order.length];
    inverses = new double[pivots.length];
    offset = new int[pivots.length];
    work = new double[pivots.length];
  }

  /**
   * Factorises a matrix. In exact arithmetic each pivot has the sign of its diagonal entry, and at
   * least its size. One that rounding has spoilt is mended in place, which makes this the factor of
   * a matrix nearby.
   *
   * @param entries those of A, in the order of its pattern
   * @param diagonal −H for the columns and then G for the rows, none of them 0
   */
  public void factorise(double[] entries, double[] diagonal) {
    Arrays.fill(values, 0);
    int[] position = elimination.entryPosition;
    for (int k = 0; k < position.length; k++) {
      values[position[k]] = entries[k];
    }
    for (int v = 0; v < pivots.length; v++) {
      values[elimination.diagonalPosition[v]] = diagonal[v];
      pivots[elimination.place[v]] = diagonal[v];
    }
    int[] updateStart = panels.updateStart;
    int[] valueStart = panels.valueStart;
    int product = 0;
    for (int s = 0; s < updateStart.length - 1; s++) {
      if (updateStart[s] < updateStart[s + 1]) {
        update(s);
      }
      if (panels.isShort(s)) {
        product = eliminateShort(panels.first[s], valueStart[s], valueStart[s + 1], product);
      } else {
        eliminate(s);
      }
    }
  }

  /** Also subtracts the column's products from later ones, and returns the next product's place. */
  private int eliminateShort(int column, int base, int end, int product) {
    double[] numbers = values;
    int[] position = panels.productPosition;
    double inverse = setPivot(column, numbers[base]);
    int next = product;
    for (int p = base + 1; p < end; p++) {
      double own = numbers[p];
      for (int q = base + 1; q < p; q++) {
        numbers[position[next++]] -= own * numbers[q];
      }
      double divided = own * inverse;
      numbers[p] = divided;
      numbers[position[next++]] -= own * divided;
    }
    return next;
  }

  private void update(int s) {
    int first = panels.first[s];
    int end = panels.first[s + 1];
    int at = panels.valueStart[s] - first;
    for (int p = panels.rowStart[s]; p < panels.rowStart[s + 1]; p++, at += end - first) {
      offset[rows[p]] = at;
    }
    for (int u = panels.updateStart[s]; u < panels.updateStart[s + 1]; u++) {
      int source = panels.updater[u];
      if (panels.width(source) == 1) {
        updateFromColumn(source, panels.updaterRow[u], end);
      } else {
        updateFromPanel(source, panels.updaterRow[u], end);
      }
    }
  }

  private void eliminate(int s) {
    int first = panels.first[s];
    int width = panels.width(s);
    int base = panels.valueStart[s];
    int height = panels.rowStart[s + 1] - panels.rowStart[s];
    if (width == 1) {
      double inverse = setPivot(first, values[base]);
      for (int p = base + 1; p < base + height; p++) {
        values[p] *= inverse;
      }
    } else {
      eliminateBlock(first, width, base);
      eliminateBelow(first, width, base, height);
    }
  }

  private double setPivot(int column, double computed) {
    double least = pivots[column];
    double pivot =
        (least > 0 ? computed > 0.5 * least : computed < 0.5 * least)
            ? computed
            : Math.copySign(Math.max(Math.abs(computed), Math.abs(least)), least);
    double inverse = 1 / pivot;
    pivots[column] = pivot;
    inverses[column] = inverse;
    return inverse;
  }

  private void updateFromColumn(int source, int from, int end) {
    double[] numbers = values;
    int[] below = rows;
    int[] offsets = offset;
    int stop = panels.rowStart[source + 1];
    int shift = panels.valueStart[source] - panels.rowStart[source];
    double pivot = pivots[panels.first[source]];
    for (int q = from; q < stop && below[q] < end; q++) {
      int column = below[q];
      double factor = numbers[shift + q] * pivot;
      for (int p = q; p < stop; p++) {
        numbers[offsets[below[p]] + column] -= numbers[shift + p] * factor;
      }
    }
  }

  /**
   * Takes two of the target's columns at a time. What falls above the diagonal is stored, and never
   * read.
   */
  private void updateFromPanel(int source, int from, int end) {
    int width = panels.width(source);
    int first = panels.first[source];
    int stop = panels.rowStart[source + 1];
    int shift = panels.valueStart[source] - panels.rowStart[source] * width;
    for (int q = from; q < stop && rows[q] < end; q += 2) {
      boolean isPair = q + 1 < stop && rows[q + 1] < end;
      int at = shift + q * width;
      for (int k = 0; k < width; k++) {
        scaled[k] = values[at + k] * pivots[first + k];
        scaled[Supernodes.WIDEST + k] = isPair ? values[at + width + k] * pivots[first + k] : 0;
      }
      int p = q;
      for (; isPair && p + 4 <= stop; p += 4) {
        updateFourRows(shift + p * width, width, p, rows[q], rows[q + 1]);
      }
      for (; p < stop; p++) {
        updateRow(shift + p * width, width, offset[rows[p]], rows[q], rows[isPair ? q + 1 : q]);
      }
    }
  }

  private void updateFourRows(int at, int width, int p, int left, int right) {
    double[] numbers = values;
    double[] pair = scaled;
    double left0 = 0;
    double left1 = 0;
    double left2 = 0;
    double left3 = 0;
    double right0 = 0;
    double right1 = 0;
    double right2 = 0;
    double right3 = 0;
    int second = at + width;
    int third = second + width;
    int fourth = third + width;
    for (int k = 0; k < width; k++) {
      double a = pair[k];
      double b = pair[Supernodes.WIDEST + k];
      left0 += numbers[at + k] * a;
      right0 += numbers[at + k] * b;
      left1 += numbers[second + k] * a;
      right1 += numbers[second + k] * b;
      left2 += numbers[third + k] * a;
      right2 += numbers[third + k] * b;
      left3 += numbers[fourth + k] * a;
      right3 += numbers[fourth + k] * b;
    }
    subtract(offset[rows[p]], left, left0, right, right0);
    subtract(offset[rows[p + 1]], left, left1, right, right1);
    subtract(offset[rows[p + 2]], left, left2, right, right2);
    subtract(offset[rows[p + 3]], left, left3, right, right3);
  }

  private void updateRow(int at, int width, int target, int left, int right) {
    double first = 0;
    double second = 0;
    for (int k = 0; k < width; k++) {
      first += values[at + k] * scaled[k];
      second += values[at + k] * scaled[Supernodes.WIDEST + k];
    }
    subtract(target, left, first, right, second);
  }

  private void subtract(int target, int left, double first, int right, double second) {
    values[target + left] -= first;
    values[target + right] -= second;
  }

  private void eliminateBlock(int first, int width, int base) {
    for (int i = 0; i < width; i++) {
      int at = base + i * width;
      eliminateRow(first, width, base, at, i);
      double pivot = values[at + i];
      for (int k = 0; k < i; k++) {
        pivot -= scaled[k] * values[at + k];
      }
      double unused = setPivot(first + i, pivot);
    }
  }

  /**
   * Solves for the first entries of one row, and leaves them times their pivots in {@link #scaled}.
   */
  private void eliminateRow(int first, int width, int base, int at, int count) {
    for (int c = 0; c < count; c++) {
      double sum = values[at + c];
      int above = base + c * width;
      for (int k = 0; k < c; k++) {
        sum -= scaled[k] * values[above + k];
      }
      scaled[c] = sum;
      values[at + c] = sum * inverses[first + c];
    }
  }

  /** Four rows at a time, whose sums do not wait for each other. */
  private void eliminateBelow(int first, int width, int base, int height) {
    double[] numbers = values;
    double[] four = scaled;
    int i = width;
    for (; i + 4 <= height; i += 4) {
      int at = base + i * width;
      for (int c = 0; c < width; c++) {
        double sum0 = numbers[at + c];
        double sum1 = numbers[at + width + c];
        double sum2 = numbers[at + 2 * width + c];
        double sum3 = numbers[at + 3 * width + c];
        int above = base + c * width;
        for (int k = 0; k < c; k++) {
          double factor = numbers[above + k];
          sum0 -= four[k] * factor;
          sum1 -= four[Supernodes.WIDEST + k] * factor;
          sum2 -= four[2 * Supernodes.WIDEST + k] * factor;
          sum3 -= four[3 * Supernodes.WIDEST + k] * factor;
        }
        double inverse = inverses[first + c];
        four[c] = sum0;
        four[Supernodes.WIDEST + c] = sum1;
        four[2 * Supernodes.WIDEST + c] = sum2;
        four[3 * Supernodes.WIDEST + c] = sum3;
        numbers[at + c] = sum0 * inverse;
        numbers[at + width + c] = sum1 * inverse;
        numbers[at + 2 * width + c] = sum2 * inverse;
        numbers[at + 3 * width + c] = sum3 * inverse;
      }
    }
    for (; i < height; i++) {
      eliminateRow(first, width, base, base + i * width, width);
    }
  }

  /** Replaces a right-hand side, the columns' part first, by the solution. */
  public void solve(double[] side) {
    int[] order = elimination.order;
    double[] x = work;
    for (int k = 0; k < x.length; k++) {
      x[k] = side[order[k]];
    }
    forward(x);
    backward(x);
    for (int k = 0; k < x.length; k++) {
      side[order[k]] = x[k];
    }
  }

  private void forward(double[] x) {
    double[] numbers = values;
    int[] below = rows;
    int[] firsts = panels.first;
    int[] rowStart = panels.rowStart;
    // A single column has as many numbers as rows, so only a panel moves the two apart.
    int shift = 0;
    for (int s = 1, first = 0, p = 0; s < firsts.length; s++) {
      int end = firsts[s];
      int stop = rowStart[s];
      if (end == first + 1) {
        double own = x[first];
        while (++p < stop) {
          x[below[p]] -= numbers[shift + p] * own;
        }
      } else {
        forwardPanel(x, first, end - first, shift + p, p, stop);
        shift = panels.valueStart[s] - stop;
        p = stop;
      }
      first = end;
    }
  }

  private void forwardPanel(double[] x, int first, int width, int base, int from, int stop) {
    double[] numbers = values;
    for (int i = 1; i < width; i++) {
      x[first + i] -= dot(x, first, base + i * width, i);
    }
    int p = from + width;
    int at = base + width * width;
    for (; p + 2 <= stop; p += 2, at += 2 * width) {
      double upper = 0;
      double lower = 0;
      for (int k = 0; k < width; k++) {
        upper += numbers[at + k] * x[first + k];
        lower += numbers[at + width + k] * x[first + k];
      }
      x[rows[p]] -= upper;
      x[rows[p + 1]] -= lower;
    }
    if (p < stop) {
      x[rows[p]] -= dot(x, first, at, width);
    }
  }

  private double dot(double[] x, int first, int at, int count) {
    double sum = 0;
    for (int k = 0; k < count; k++) {
      sum += values[at + k] * x[first + k];
    }
    return sum;
  }

  private void backward(double[] x) {
    double[] numbers = values;
    int[] below = rows;
    int[] firsts = panels.first;
    int[] rowStart = panels.rowStart;
    double[] divisors = inverses;
    int shift = numbers.length - below.length;
    for (int s = firsts.length - 2, end = x.length, p = below.length; s >= 0; s--) {
      int first = firsts[s];
      int from = rowStart[s];
      if (end == first + 1) {
        double own = x[first] * divisors[first];
        // The nearest row was found last, so it is taken last.
        while (--p > from) {
          own -= numbers[shift + p] * x[below[p]];
        }
        x[first] = own;
      } else {
        shift = panels.valueStart[s] - from;
        backwardPanel(x, first, end - first, shift + from, from, p);
        p = from;
      }
      end = first;
    }
  }

  /** Two columns at a time, each summed down all the rows below the block. */
  private void backwardPanel(double[] x, int first, int width, int base, int from, int stop) {
    double[] numbers = values;
    for (int k = 0; k < width; k += 2) {
      int next = k + 1 < width ? 1 : 0;
      double left = 0;
      double right = 0;
      for (int p = from + width, at = base + width * width + k; p < stop; p++, at += width) {
        double below = x[rows[p]];
        left += numbers[at] * below;
        right += numbers[at + next] * below;
      }
      double last = x[first + k + next] * inverses[first + k + next] - right;
      x[first + k] = x[first + k] * inverses[first + k] - left;
      x[first + k + next] = last;
    }
    for (int i = width - 1; i > 0; i--) {
      double own = x[first + i];
      for (int k = 0, at = base + i * width; k < i; k++) {
        x[first + k] -= numbers[at + k] * own;
      }
    }
  }
}
