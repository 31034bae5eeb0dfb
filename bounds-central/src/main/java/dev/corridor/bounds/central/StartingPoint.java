package dev.corridor.bounds.central;

import dev.corridor.toolkit.Accuracy;
import java.util.Arrays;

/** Mehrotra's start from nothing: least-squares solutions, moved well inside the walls. */
final class StartingPoint {
  /** Each slack and multiplier starts at no less than this share of the largest entry. */
  private static final double DEPTH = 0.1;

  /** A wall between two close limits gets at most this multiple of the others' multiplier. */
  private static final double MOST_PRICE = 1e3;

  private StartingPoint() {}

  static InteriorPoint of(
      StandardForm form, StandardForm.Data data, NewtonSystem newton, Residuals residuals) {
    InteriorPoint point = new InteriorPoint(form);
    double[] ones = new double[form.walls];
    Arrays.fill(ones, 1);
    newton.factorise(data.entries, ones);
    double[] walls = new double[form.walls];
    for (int w = form.walls - 1; w >= 0; w--) {
      walls[w] = data.wall(w);
      // The place nearest to 0 within the walls.
      point.v[form.owner[w]] = form.sign[w] * walls[w] > 0 ? walls[w] : point.v[form.owner[w]];
    }
    residuals.find(data, point);
    double[] zeros = new double[form.size];
    double[] dv = new double[form.size];
    newton.solve(residuals.primal, zeros, dv, new double[form.size]);
    DenseVectors.add(point.v, 1, dv);
    newton.solve(zeros, residuals.dual, dv, point.y);
    residuals.find(data, point);
    double depth = Math.max(Accuracy.typical(), DEPTH * DenseVectors.largest(point.v));
    for (int w = 0; w < form.walls; w++) {
      depth = Math.max(depth, 1.5 * form.sign[w] * (walls[w] - point.v[form.owner[w]]));
    }
    double price = Math.max(Accuracy.typical(), DEPTH * DenseVectors.largest(residuals.dual));
    for (int w = 0; w < form.walls; w++) {
      int v = form.owner[w];
      int first = form.firstWall[v];
      double inside =
          form.firstWall[v + 1] - first == 2
              ? Math.min(depth, (walls[first + 1] - walls[first]) / 2)
              : depth;
      point.v[v] += form.sign[w] * Math.max(0, inside - form.sign[w] * (point.v[v] - walls[w]));
    }
    for (int w = 0; w < form.walls; w++) {
      point.s[w] = form.sign[w] * (point.v[form.owner[w]] - walls[w]);
      point.z[w] =
          Math.max(0, form.sign[w] * residuals.dual[form.owner[w]])
              + price * Math.min(MOST_PRICE, depth / point.s[w]);
    }
    return point;
  }
}
