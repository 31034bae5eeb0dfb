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
    newton.factorise(data.entries, ones, Regularisation.LEAST);
    double[] walls = new double[form.walls];
    // Each column and each row's activity begins at the place nearest to 0 within its walls.
    for (int v = form.columns; v < form.size; v++) {
      point.v[v] = form.hasWall(v) ? -data.sides[v] : 0;
    }
    for (int w = form.walls - 1; w >= 0; w--) {
      int v = form.owner[w];
      point.loosening[w] = form.penalty[w] > 0 ? 0 : Loosening.most(form, w);
      walls[w] = data.limit(w) - form.sign[w] * point.loosening[w];
      point.v[v] = form.sign[w] * (walls[w] - point.v[v]) > 0 ? walls[w] : point.v[v];
    }
    residuals.find(data, point);
    double[] zeros = new double[form.size];
    double[] dv = new double[form.size];
    newton.solve(residuals.primal, zeros, dv, new double[form.size]);
    DenseVectors.add(point.v, 1, dv);
    // Penalties are kept from the other multipliers, which on a ray would never come down again.
    double[] costs =
        Arrays.stream(residuals.dual)
            .map(cost -> Math.max(-Penalties.LEAST, Math.min(Penalties.LEAST, cost)))
            .toArray();
    newton.solve(zeros, costs, dv, point.y);
    residuals.find(data, point);
    double depth = Accuracy.typical();
    for (int v = 0; v < form.size; v++) {
      depth =
          Math.max(depth, DEPTH * Math.abs(point.v[v] + (v < form.columns ? 0 : data.sides[v])));
    }
    for (int w = 0; w < form.walls; w++) {
      depth = Math.max(depth, 1.5 * form.sign[w] * (walls[w] - point.v[form.owner[w]]));
    }
    double price =
        Math.max(
            Accuracy.typical(),
            DEPTH * Math.min(Penalties.LEAST, DenseVectors.largest(residuals.dual)));
    for (int w = 0; w < form.walls; w++) {
      int v = form.owner[w];
      int first = form.firstWall[v];
      double inside =
          form.firstWall[v + 1] - first == 2
              ? Math.min(depth, (walls[first + 1] - walls[first]) / 2)
              : depth;
      if (form.penalty[w] > 0) {
        // Its s·z is then like the others'.
        point.v[v] = walls[w] + form.sign[w] * inside * Math.min(1, price / form.penalty[w]);
      } else if (form.penalty[form.opposite(w)] == 0) {
        point.v[v] += form.sign[w] * Math.max(0, inside - form.sign[w] * (point.v[v] - walls[w]));
      }
    }
    for (int w = 0; w < form.walls; w++) {
      point.s[w] = form.sign[w] * (point.v[form.owner[w]] - walls[w]);
      point.z[w] =
          Math.max(0, form.sign[w] * residuals.dual[form.owner[w]])
              + price
                  * Math.min(
                      form.penalty[w] > 0 ? Double.POSITIVE_INFINITY : MOST_PRICE,
                      depth / point.s[w]);
    }
    point.damping = Damping.first(form, point, price);
    return point;
  }
}
