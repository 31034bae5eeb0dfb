package dev.corridor.bounds.central;

import dev.corridor.factorisation.Elimination;
import dev.corridor.factorisation.Factor;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Solves the linear equations of one step: A·dx − dr = p, and Aᵀdy − H·dx = q for the columns and
 * −dy − H·dr = q for the rows' variables, where H sums z/s over a variable's walls. It belongs to
 * one thread, and soon allocates nothing more.
 */
final class NewtonSystem {
  /**
   * The share of its size in the normal equations that is added to a row's diagonal, for rows that
   * depend on others.
   */
  private static final double DAMPING = 1e-14;

  /** What stands in for the H of a free column, which is 0. Refinement takes it out again. */
  private static final double FREE_WEIGHT = 1e-9;

  /** More damping than this leaves residuals that refinement cannot remove. */
  private static final double MOST_DAMPING = 1e-11;

  private static final double LEAST_DAMPING = 1e-18;

  /** The share of a column's a²/H at which a row's pivot harms neither of the two much. */
  private static final double ROOT_OF_ROUNDING = 1e-8;

  private static final int MOST_REFINEMENTS = 10;

  /** Refinement ends after so many rounds in a row that each leave more than the share below. */
  private static final int PATIENCE = 2;

  private static final double SLOW = 0.7;

  private final StandardForm form;
  private final Elimination elimination;
  private final Factor factor;
  private final double[] diagonal;
  private final double[] side;
  private final double[] residual;

  /** H for the columns, and 1/H for the rows, which is 0 for an equality. */
  private final double[] weight;

  /**
   * The directions of a refinement, what each does to the equations in units of accuracy, and the
   * square of that.
   */
  private final List<double[]> steps = new ArrayList<>();

  private final List<double[]> images = new ArrayList<>();
  private final double[] squares = new double[MOST_REFINEMENTS];

  private double[] entries = {};
  private long factorisations;

  /** The parts of the errors that the last refinement began with. */
  private final double[] ofRounding;

  private final double[] ofRegularisation;

  /** Whether the last refinement had nothing to do. */
  private boolean wasAccurate;

  NewtonSystem(StandardForm form, Elimination elimination) {
    this.form = form;
    this.elimination = elimination;
    factor = elimination.newFactor();
    diagonal = new double[form.size];
    side = new double[form.size];
    residual = new double[form.size];
    weight = new double[form.size];
    ofRounding = new double[form.size];
    ofRegularisation = new double[form.size];
  }

  long factorisations() {
    return factorisations;
  }

  /** Factorises for the matrix at one λ, and for each wall's z/s. */
  void factorise(double[] matrix, double[] ratios, Regularisation regularisation) {
    entries = matrix;
    factorisations++;

    int[] owner = form.owner;
    int[] start = form.start;
    int[] row = form.row;
    Arrays.fill(weight, 0);
    for (int w = 0; w < owner.length; w++) {
      weight[owner[w]] += ratios[w];
    }
    for (int v = form.columns; v < weight.length; v++) {
      weight[v] = weight[v] == 0 ? 0 : 1 / weight[v];
      diagonal[v] = weight[v] + LEAST_DAMPING;
    }
    double least = regularisation.ofColumns();
    for (int j = 0; j < form.columns; j++) {
      double own = weight[j];
      diagonal[j] = own > least ? -own : -Math.max(own == 0 ? FREE_WEIGHT : own, least);
      double share = DAMPING / -diagonal[j];
      for (int k = start[j], end = start[j + 1]; k < end; k++) {
        diagonal[row[k]] += share * matrix[k] * matrix[k];
      }
    }
    for (int v = form.columns; v < weight.length; v++) {
      double most = weight[v] + MOST_DAMPING;
      diagonal[v] = diagonal[v] > most ? most : diagonal[v];
    }
    if (regularisation.ofRows() > MOST_DAMPING) {
      regularise(regularisation.ofRows());
    }
    factor.factorise(matrix, diagonal);
  }

  /** Raises the diagonal of each row that is eliminated before a column of little weight. */
  private void regularise(double most) {
    for (int j = 0; j < form.columns; j++) {
      for (int k = form.start[j]; k < form.start[j + 1]; k++) {
        int i = form.row[k];
        if (elimination.isRowFirst(i - form.columns, j)) {
          double wanted = Math.min(most, ROOT_OF_ROUNDING * entries[k] * entries[k] / -diagonal[j]);
          diagonal[i] = Math.max(diagonal[i], wanted);
        }
      }
    }
  }

  /** Returns the regularisation that the errors met by {@link #refine} call for. */
  Regularisation adapt(Regularisation used, double[] accuracy) {
    return wasAccurate
        ? used
        : used.after(errors(accuracy, 0, form.columns), errors(accuracy, form.columns, form.size));
  }

  private Regularisation.Errors errors(double[] accuracy, int from, int to) {
    return new Regularisation.Errors(
        DenseVectors.excess(ofRounding, accuracy, from, to),
        DenseVectors.excess(ofRegularisation, accuracy, from, to),
        DenseVectors.excess(residual, accuracy, from, to));
  }

  /** Finds dv and dy. Of p, the rows' part is used. */
  void solve(double[] p, double[] q, double[] dv, double[] dy) {
    setSide(p, q, dy);
    factor.solve(dy);

    finish(q, dv, dy);
  }

  private void setSide(double[] p, double[] q, double[] target) {
    System.arraycopy(q, 0, target, 0, form.columns);
    for (int v = form.columns; v < target.length; v++) {
      target[v] = p[v] - weight[v] * q[v];
    }
  }

  /** The columns' part of dy holds dx, as the factor gives it. */
  private void finish(double[] q, double[] dv, double[] dy) {
    System.arraycopy(dy, 0, dv, 0, form.columns);
    for (int v = form.columns; v < dv.length; v++) {
      dv[v] = -weight[v] * (q[v] + dy[v]);
    }
  }

  /**
   * Improves what {@link #solve} found while that pays, and returns whether it changed. The factor
   * is of a matrix nearby, which is wrong in a few directions only, so conjugate residuals mend
   * what plain refinement cannot.
   *
   * @param accuracy how far each column's and each row's equation may be off
   */
  boolean refine(double[] p, double[] q, double[] accuracy, double[] dv, double[] dy) {
    setSide(p, q, side);
    multiply(dy, residual);
    for (int v = 0; v < residual.length; v++) {
      residual[v] = side[v] - residual[v];
    }
    wasAccurate = error(accuracy) <= 1;
    if (wasAccurate) {
      return false;
    }
    for (int v = 0; v < residual.length; v++) {
      ofRegularisation[v] = (diagonal[v] + (v < form.columns ? weight[v] : -weight[v])) * dy[v];
      ofRounding[v] = residual[v] - ofRegularisation[v];
    }
    int rounds = 0;
    for (int idle = 0;
        rounds < MOST_REFINEMENTS && idle < PATIENCE && (rounds == 0 || error(accuracy) > 1);
        rounds++) {
      double left = improve(rounds, accuracy, dy);
      if (!(left <= 1)) {
        break;
      }
      idle = left > SLOW ? idle + 1 : 0;
    }
    if (rounds > 0) {
      finish(q, dv, dy);
    }
    return rounds > 0;
  }

  /** Returns how far the equations are off after {@link #refine}, in units of an accuracy. */
  double error(double[] accuracy) {
    return DenseVectors.excess(residual, accuracy, 0, form.size);
  }

  /**
   * Takes the best step along one more direction, and returns the share of the squared residual
   * that is left.
   */
  private double improve(int round, double[] accuracy, double[] solution) {
    if (round == steps.size()) {
      steps.add(new double[side.length]);
      images.add(new double[side.length]);
    }
    double[] step = steps.get(round);
    double[] image = images.get(round);
    System.arraycopy(residual, 0, step, 0, step.length);
    factor.solve(step);
    multiply(step, image);
    double before = 0;
    for (int v = 0; v < image.length; v++) {
      double inverse = 1 / accuracy[v];
      image[v] *= inverse;
      side[v] = residual[v] * inverse;
      before += side[v] * side[v];
    }
    for (int k = 0; k < round; k++) {
      double overlap = DenseVectors.dot(image, images.get(k)) / squares[k];
      DenseVectors.add(image, -overlap, images.get(k));
      DenseVectors.add(step, -overlap, steps.get(k));
    }
    squares[round] = DenseVectors.dot(image, image);
    double length = DenseVectors.dot(side, image) / squares[round];
    if (!Double.isFinite(length)) {
      return Double.NaN;
    }
    for (int v = 0; v < image.length; v++) {
      solution[v] += length * step[v];
      residual[v] -= length * image[v] * accuracy[v];
    }
    return 1 - length * length * squares[round] / before;
  }

  /** Multiplies by the equations' own matrix, which has no damping. */
  private void multiply(double[] solution, double[] image) {
    int columns = form.columns;
    int[] start = form.start;
    int[] row = form.row;
    double[] matrix = entries;
    for (int v = columns; v < image.length; v++) {
      image[v] = weight[v] * solution[v];
    }
    for (int j = 0; j < columns; j++) {
      double own = solution[j];
      double sum = -weight[j] * own;
      for (int k = start[j]; k < start[j + 1]; k++) {
        sum += matrix[k] * solution[row[k]];
        image[row[k]] += matrix[k] * own;
      }
      image[j] = sum;
    }
  }
}
