package dev.corridor.bounds.robust;

import dev.corridor.core.Interval;
import dev.corridor.core.method.Outcome;
import dev.corridor.solver.Solution;
import dev.corridor.solver.Status;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/**
 * Finds the lines of the robust envelope. Where the back end has a basis it walks from breakpoint
 * to breakpoint. Whatever is left is found by solving where two neighbouring lines cross, the
 * largest possible gain first. Every line is valid, so the search may stop at any time.
 */
final class EnvelopeSearch {
  /** How far past a breakpoint the walk goes. Crossing lines finds any piece that this skips. */
  private static final double STEP = 1e-4;

  /** The most steps of the walk, which unlike crossing lines does not take large gains first. */
  private static final int WALK = 12;

  /** A gain below this share of the envelope's value is rounding. */
  private static final double ROUNDING = 1e-9;

  /** After this many solves, a gain below {@link #NEGLIGIBLE} is given up. */
  private static final int EXACT_SOLVES = 32;

  /** A share of the envelope's highest value less its lowest. */
  private static final double NEGLIGIBLE = 1e-3;

  /** Ends the search on a back end whose answers contradict each other. */
  private static final int MOST_SOLVES = 400;

  /** How often the distance to an end without an optimum is halved. */
  private static final int HALVINGS = 16;

  private final AffineProgram affine;
  private final TreeMap<Double, Tangent> tangents = new TreeMap<>();
  private Solution latest = Solution.failed("nothing was solved");
  private boolean ranged;
  private int solves;

  EnvelopeSearch(AffineProgram affine) {
    this.affine = affine;
  }

  Outcome run(Interval interval) {
    if (probe(0)) {
      walk();
    } else if (latest.status() == Status.INFEASIBLE) {
      return AffineProgram.none(latest);
    }
    if (tangents.isEmpty() || last().to() < 1) {
      probe(1);
    }
    if (tangents.isEmpty() && !probe(0.5)) {
      return AffineProgram.none(latest);
    }
    approach(0, tangents.firstEntry().getValue().from());
    approach(1, last().to());
    cross();
    return new Outcome(lines().stream().map(line -> line.claim(interval)).toList(), List.of());
  }

  private Tangent last() {
    return tangents.lastEntry().getValue();
  }

  private boolean probe(double t) {
    solves++;
    latest = affine.lowestAt(t);
    if (!latest.isOptimal()) {
      return false;
    }
    Optional<Interval> steps = affine.staysOptimal(latest);
    ranged = steps.isPresent();
    Interval reach = steps.orElse(new Interval(0, 0));
    tangents.put(
        t,
        new Tangent(
            affine.line(latest),
            Math.max(0, t + reach.from()),
            Math.min(1, t + reach.to()),
            latest.basis()));
    return true;
  }

  private void walk() {
    boolean going = true;
    while (going && ranged && solves <= WALK && last().to() + STEP < 1) {
      going = probe(last().to() + STEP);
    }
  }

  /** Where f is unbounded near an end, the envelope is finite only up to some t short of it. */
  private void approach(double end, double reached) {
    double good = reached;
    double bad = end;
    for (int k = 0; k < HALVINGS && reached != end; k++) {
      double middle = (good + bad) / 2;
      if (probe(middle)) {
        good = middle;
      } else if (latest.status() == Status.UNBOUNDED) {
        bad = middle;
      } else {
        return;
      }
    }
  }

  private void cross() {
    Set<Double> tried = new HashSet<>(tangents.keySet());
    while (solves < MOST_SOLVES) {
      List<Tangent> known = List.copyOf(tangents.values());
      double largest = threshold();
      double where = Double.NaN;
      for (int k = 1; k < known.size(); k++) {
        double gain = known.get(k - 1).gain(known.get(k));
        double t = known.get(k - 1).crossing(known.get(k));
        if (gain > largest && !tried.contains(t)) {
          largest = gain;
          where = t;
        }
      }
      if (Double.isNaN(where)) {
        return;
      }
      tried.add(where);
      nearest(where).basis().ifPresent(affine::startFrom);
      if (!probe(where) && latest.status() != Status.FAILED) {
        return;
      }
    }
  }

  private Tangent nearest(double t) {
    return Collections.min(
        tangents.values(),
        Comparator.comparingDouble(tangent -> Math.max(tangent.from() - t, t - tangent.to())));
  }

  private double threshold() {
    DoubleSummaryStatistics values =
        tangents.entrySet().stream()
            .mapToDouble(entry -> entry.getValue().line().at(entry.getKey()))
            .summaryStatistics();
    double size = Math.min(Math.abs(values.getMin()), Math.abs(values.getMax()));
    double spread = values.getMax() - values.getMin();
    return Math.max(ROUNDING * size, (solves < EXACT_SOLVES ? ROUNDING : NEGLIGIBLE) * spread);
  }

  /** Returns the lines found, without those that another is nowhere above. */
  private List<Line> lines() {
    List<Line> byStart =
        tangents.values().stream()
            .map(Tangent::line)
            .sorted(Comparator.comparingDouble(Line::start).thenComparingDouble(Line::end))
            .toList();
    List<Line> kept = new ArrayList<>();
    for (Line line : byStart) {
      if (kept.isEmpty() || line.end() < kept.get(kept.size() - 1).end()) {
        kept.add(line);
      }
    }
    return kept;
  }
}
