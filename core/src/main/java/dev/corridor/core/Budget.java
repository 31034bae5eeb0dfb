package dev.corridor.core;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The worst objective that a plan may have, as straight lines between some values of λ. It stands
 * in for the optimum plus the slack, which is known only within a band.
 *
 * @param lambdas the values of λ, rising
 * @param values the budget at each, in the program's own sense
 */
public record Budget(List<Double> lambdas, List<Double> values) {
  /** Copies the lists, and refuses ones that describe no such curve. */
  public Budget {
    lambdas = lambdas.stream().map(lambda -> lambda + 0.0).toList();
    values = List.copyOf(values);
    if (lambdas.isEmpty() || lambdas.size() != values.size() || lambdas.size() > Breaks.MOST) {
      throw new InputException(
          "a budget needs a value for each of 1 to " + Breaks.MOST + " values of the parameter");
    }
    for (int k = 0; k < lambdas.size(); k++) {
      if (!Double.isFinite(lambdas.get(k) + values.get(k))
          || (k > 0 && lambdas.get(k - 1) >= lambdas.get(k))) {
        throw new InputException(
            "a budget needs finite numbers, at rising values of the parameter");
      }
    }
  }

  /** Returns the stretch of λ that it is for. */
  public Interval interval() {
    return new Interval(lambdas.get(0), lambdas.get(lambdas.size() - 1));
  }

  /** Returns its straight lines, from left to right. */
  public List<Piece> lines() {
    int last = lambdas.size() - 1;
    return IntStream.range(0, Math.max(1, last)).mapToObj(this::line).toList();
  }

  /** Returns the budget at a λ of its interval. */
  public double at(double lambda) {
    int found = Collections.binarySearch(lambdas, lambda + 0.0);
    return found >= 0 ? values.get(found) : line(-found - 2).at(lambda);
  }

  private Piece line(int start) {
    int end = Math.min(start + 1, lambdas.size() - 1);
    return new Piece(
        new Interval(lambdas.get(start), lambdas.get(end)),
        Polynomial.of(values.get(start), values.get(end)),
        "",
        true);
  }
}
