package dev.corridor.analysis;

import dev.corridor.core.Band;
import dev.corridor.core.Interval;
import dev.corridor.core.IntervalSet;
import dev.corridor.core.Piece;
import dev.corridor.core.Polynomial;
import dev.corridor.core.Result;
import dev.corridor.core.Side;
import dev.corridor.solver.Sense;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;

/**
 * Chooses the caps that narrow one edge of a mixed-integer program. Where a cap costs more than the
 * slack, it is an outer bound. Where it costs less, a plan has been found, and the next cap goes
 * further.
 *
 * <p>A proof gets dearer as its cap nears the edge. So the caps first lie many tolerances from the
 * best plans, which gives rough bounds early. Where a cap costs just about the slack it tells
 * nothing, so a last stage puts a rougher one there.
 *
 * <p>Values are those of the least; the most is the least of the negated quantity.
 */
final class CapSearch {
  /** The gap that each stage aims for, in tolerances. */
  private static final List<Double> STAGES = List.of(10.0, 1.0, 3.0);

  /** The same for a whole number whose tolerance is less than one, in ones. */
  private static final List<Double> WHOLE_STAGES = List.of(1.0, 0.0, 1.0);

  /** In shares of the slack: a rough cap on a whole number is left if it is this close a call. */
  private static final double WHOLE_CLOSE_CALL = 0.35;

  private static final int FINE_STAGE = 1;
  private static final int MOST_STEPS_A_STAGE = 12;

  /** In shares of a stage's gap: where the cap for a plan and that for a proof lie from a guess. */
  private static final double FOR_PLAN = 0.2;

  private static final double FOR_PROOF = -0.75;

  /** How closely a guess follows its samples, and within how much two caps count as the same. */
  private static final double ERROR = 0.12;

  /** No cap is much wider than this share of the range, so that threads can share an edge. */
  private static final double WIDEST = 0.27;

  private final CapRuns caps;
  private final DecidedQuantity quantity;
  private final Sense direction;
  private final Interval range;
  private final IntervalSet wanted;
  private final Collection<Piece> tried = new ConcurrentLinkedQueue<>();
  private final Collection<Interval> outOfTime = new ConcurrentLinkedQueue<>();
  private final Consumer<Interval> dear;
  private int stage;
  private int steps;
  private boolean hasSoughtRays;

  /**
   * Starts a search on some stretches where the band on f is finite.
   *
   * @param dear hears of the stretches where a cap of the finest stage ran out of time
   */
  CapSearch(
      CapRuns caps,
      DecidedQuantity quantity,
      Sense direction,
      List<Interval> stretches,
      Consumer<Interval> dear) {
    this.dear = dear;
    this.caps = caps;
    this.quantity = quantity;
    this.direction = direction;
    range = caps.question.range();
    wanted = new IntervalSet(stretches);
  }

  /** Returns the job that starts the search. The last job of each step plans the next step. */
  BandRuns.Job firstJob(String subject) {
    return new BandRuns.Job(subject, () -> {}, () -> nextJobs(subject));
  }

  private List<BandRuns.Job> nextJobs(String subject) {
    List<Runnable> step = next();
    AtomicInteger left = new AtomicInteger(step.size());
    Supplier<List<BandRuns.Job>> followers =
        () -> left.decrementAndGet() == 0 ? nextJobs(subject) : List.of();
    return step.stream().map(work -> new BandRuns.Job(subject, work, followers)).toList();
  }

  /** Returns the next pieces of work, which may run side by side, or none if the search is over. */
  private List<Runnable> next() {
    int stages = quantity.isWhole || caps.areBudgetsNear() ? STAGES.size() : FINE_STAGE;
    for (;
        stage < stages && !caps.runs.isOver();
        stage++, steps = 0, tried.clear(), outOfTime.clear()) {
      Result edge = quantity.decision(caps.hoped).edge(direction);
      boolean isDone = stage == FINE_STAGE && 1 - edge.closedShare() < DecisionRounds.INTEGER_REST;
      List<Runnable> work = isDone || steps++ == MOST_STEPS_A_STAGE ? List.of() : step(edge);
      if (!work.isEmpty()) {
        return work;
      }
    }
    return List.of();
  }

  private List<Runnable> step(Result edge) {
    double gap =
        quantity.isWhole && edge.tolerance() < 1
            ? Math.max(WHOLE_STAGES.get(stage), edge.tolerance())
            : STAGES.get(stage) * edge.tolerance();
    IntervalSet affordable = new IntervalSet(new IntervalSet(outOfTime).missingFrom(range));
    List<Interval> open =
        worthWork(affordable.within(wanted.within(edge.toBand().open(range, gap))));
    EdgeEstimate estimate = new EdgeEstimate(caps, quantity, edge);
    // A few samples tell the span, and show a quantity that has no limit.
    if (!quantity.isWhole || (!quantity.hasLimit(direction) && tried.isEmpty())) {
      open.stream()
          .flatMapToDouble(one -> DoubleStream.of(one.from(), one.middle(), one.to()))
          .map(estimate::at)
          .filter(Double::isFinite)
          .forEach(value -> quantity.reached(direction.sign() * value));
    }
    List<Runnable> work = new ArrayList<>();
    if (quantity.isWhole) {
      levels(edge, open, Math.floor(gap) + 1).forEach(cap -> plan(List.of(cap), edge, gap, work));
    } else {
      double wider = Math.max(gap, STAGES.get(stage) * quantity.likelyTolerance());
      for (Interval stretch : open) {
        for (Piece line : estimate.lines(stretch, ERROR * wider)) {
          List<Piece> pair =
              List.of(shifted(line, FOR_PLAN * wider), shifted(line, FOR_PROOF * wider));
          plan(pair, edge, wider, work);
        }
      }
    }
    caps.incumbents.addAll(estimate.best);
    if (estimate.isUnbounded() && !hasSoughtRays) {
      hasSoughtRays = true;
      return open.stream()
          .<Runnable>map(stretch -> () -> caps.seekRays(quantity, direction, stretch))
          .toList();
    }
    return work;
  }

  private List<Interval> worthWork(List<Interval> stretches) {
    return stretches.stream()
        .filter(part -> part.width() >= 2 * CapRuns.RESOLUTION * range.width())
        .toList();
  }

  /** Returns level caps some whole steps beyond the best plans. */
  private List<Piece> levels(Result edge, List<Interval> open, double step) {
    Map<Double, IntervalSet> levels = new TreeMap<>();
    Band bounds = edge.toBand();
    for (Interval stretch : open) {
      for (Band.Cell cell : bounds.cells(stretch)) {
        Polynomial reached = cell.bound(BestSolutions.primalSide(direction));
        if (reached != null) {
          double level = Math.rint(reached.times(direction.sign()).max()) - step;
          levels.computeIfAbsent(level, unused -> new IntervalSet()).add(cell.interval());
        }
      }
    }
    List<Piece> found = new ArrayList<>();
    levels.forEach(
        (level, stretches) ->
            stretches
                .toList()
                .forEach(one -> found.add(new Piece(one, Polynomial.of(level), "cap", true))));
    return found;
  }

  private static Piece shifted(Piece line, double by) {
    return new Piece(line.interval(), line.polynomial().plus(by), line.method(), true);
  }

  /** Adds the work for some caps on one interval, which are tried in turn. */
  private void plan(List<Piece> inTurn, Result edge, double gap, List<Runnable> work) {
    Interval whole = inTurn.get(0).interval();
    int parts = whole.width() == 0 ? 1 : (int) Math.ceil(whole.width() / range.width() / WIDEST);
    for (Interval part : whole.split(parts)) {
      List<Piece> own = inTurn.stream().map(cap -> cap.within(part)).toList();
      if (own.stream().anyMatch(cap -> !useful(cap, edge, gap).isEmpty())) {
        work.add(() -> own.forEach(cap -> run(cap, gap)));
      }
    }
  }

  private void run(Piece cap, double gap) {
    List<Interval> stretches =
        useful(cap, quantity.edgeOn(caps.hoped, direction, cap.interval()), gap);
    if (!stretches.isEmpty() && !caps.runs.isOver()) {
      Interval hull =
          new Interval(stretches.get(0).from(), stretches.get(stretches.size() - 1).to());
      if (!caps.run(quantity, direction, cap.within(hull), stretches, closeCall())) {
        outOfTime.addAll(stretches);
        stretches.stream().filter(unused -> stage == FINE_STAGE).forEach(dear);
      }
      stretches.forEach(stretch -> tried.add(cap.within(stretch)));
    }
  }

  /** Returns how near the slack a cap may cost before this stage would rather try another. */
  private double closeCall() {
    if (stage == FINE_STAGE) {
      return 0;
    }
    // Moving a continuous quantity by a share of its span costs about that share of the slack.
    return quantity.isWhole ? WHOLE_CLOSE_CALL : STAGES.get(stage) * caps.question.gap() / 2;
  }

  /** Returns where the edge is wider than a gap, and a cap is new and lies between its bounds. */
  private List<Interval> useful(Piece cap, Result edge, double gap) {
    double same = quantity.isWhole ? 0.5 : ERROR * gap;
    Side inner = BestSolutions.primalSide(direction);
    IntervalSet useless = new IntervalSet();
    Band bounds = edge.toBand();
    for (Band.Cell cell : bounds.cells(cap.interval())) {
      Polynomial line = cap.on(cell.interval());
      Polynomial reached = cell.bound(inner);
      Polynomial proved = cell.bound(inner.opposite());
      if (reached != null) {
        Polynomial above = line.minus(reached.times(direction.sign()));
        cell.inside(above.plus(same).nonNegative()).forEach(useless::add);
      }
      if (proved != null) {
        // A cap at the outer bound of a whole number can still raise it by one.
        Polynomial below = proved.times(direction.sign()).minus(line);
        cell.inside(below.plus(quantity.isWhole ? -same : 0).nonNegative()).forEach(useless::add);
      }
    }
    for (Piece old : tried) {
      for (Interval shared : old.interval().intersect(cap.interval()).stream().toList()) {
        Band.Cell cell = new Band.Cell(shared, null, null, 0);
        Polynomial apart = cap.on(shared).minus(old.on(shared));
        new IntervalSet(cell.inside(apart.plus(same).nonNegative()))
            .within(cell.inside(apart.times(-1).plus(same).nonNegative()))
            .forEach(useless::add);
      }
    }
    IntervalSet open = new IntervalSet(bounds.open(cap.interval(), gap));
    return worthWork(open.within(useless.missingFrom(cap.interval())));
  }
}
