package dev.corridor.formats.internal.exports;

import dev.corridor.core.Interval;
import dev.corridor.core.Shape;
import dev.corridor.solver.Vector;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.stream.IntStream;

/** A datum whose samples fall into {@link Run}s, and what it would take to join those. */
final class Pieces {
  static final String WORDS = "in pieces";

  /** The most jumps of a staircase. Each takes up to twenty exports to find. */
  static final int MOST_JUMPS = 8;

  /** A jump is located to this share of the range, which is finer than a band's resolution. */
  private static final double LOCATED = 5e-7;

  /**
   * A law is taken beyond its samples only while that leaves an error below this share of the size.
   */
  private static final double HARMLESS = 1e-8;

  /** Otherwise it is taken for at most this many of its own widths. */
  private static final double REACH = 2;

  /** A curve gets its own best values once its samples cover this share of the room it may have. */
  private static final double COVERED = 0.95;

  private final double[] x;
  private final Interval range;
  private final double[] y;
  private final double noise;
  private final List<Run> runs;
  final List<Joint> joints = new ArrayList<>();

  /** The values at which exports are needed before the runs can be joined. */
  final List<Double> needed = new ArrayList<>();

  /** The first stretch that they are needed for. */
  Optional<Interval> unsettled = Optional.empty();

  /** By how much the laws magnify the noise where they are taken beyond their samples. */
  private double magnification = 1;

  Pieces(Runs finder, double[] y, double noise) {
    x = finder.x;
    range = finder.range;
    this.y = y;
    this.noise = noise;
    runs = new ArrayList<>(finder.of(y, noise));
    if (!runs.isEmpty()) {
      addLoneEnds();
      settle();
    }
  }

  /** Whether any samples follow a law that others do not. */
  boolean isEvident() {
    return runs.size() > 1 || unsettled.isPresent();
  }

  /** Whether several runs are all level, and the datum takes more values than few steps allow. */
  boolean hasManySteps() {
    return (runs.size() > 2
            && runs.stream().allMatch(Run::isConstant)
            && new Coarseness(y).distinct() > MOST_JUMPS + 1)
        || joints.stream().filter(Joint::isJump).count() > MOST_JUMPS;
  }

  /** Returns the joints at which the datum does not jump. */
  List<Kink> kinks() {
    double size = Vector.of(y).norm();
    List<Kink> kinks = new ArrayList<>();
    for (int k = 0; k < joints.size(); k++) {
      Joint joint = joints.get(k);
      List<Run> sides = runs.subList(k, k + 2);
      List<String> form = sides.stream().map(run -> run.form(size)).toList();
      if (!joint.isJump()) {
        kinks.add(
            new Kink(
                joint.place().from(),
                joint.wanted(),
                form,
                (int) kinks.stream().filter(kink -> kink.form().equals(form)).count(),
                sides.stream()
                    .filter(Run::isConstant)
                    .mapToDouble(run -> run.law().value())
                    .findFirst()));
      }
    }
    return kinks;
  }

  double error() {
    return noise * (2 + magnification);
  }

  /** A datum may jump at the very end of the range. */
  private void addLoneEnds() {
    int end = x.length - 1;
    if (runs.get(0).first() == 1 && isLocated(0)) {
      runs.add(0, new Run(0, 0, Course.constant(y[0])));
    }
    if (runs.get(runs.size() - 1).last() == end - 1 && isLocated(end - 1)) {
      runs.add(new Run(end, end, Course.constant(y[end])));
    }
  }

  private Interval gap(int left) {
    return new Interval(x[left], x[left + 1]);
  }

  private boolean isLocated(int left) {
    return gap(left).width() <= Math.max(LOCATED * range.width(), 4 * Math.ulp(x[left]));
  }

  private void settle() {
    for (int k = 0; k <= runs.size() && unsettled.isEmpty(); k++) {
      int before = k == 0 ? -1 : runs.get(k - 1).last();
      int after = k == runs.size() ? x.length : runs.get(k).first();
      if (after > before + 1) {
        fill(before, after);
      } else if (k > 0 && k < runs.size()) {
        join(runs.get(k - 1), runs.get(k));
      }
    }
  }

  /** Asks for a value among the samples that lie between two runs, or between one and an end. */
  private void fill(int before, int after) {
    int from = Math.max(0, before);
    int to = Math.min(x.length - 1, after);
    Interval room = new Interval(x[from], x[to]);
    unsettled = Optional.of(room);
    double[] own = Arrays.copyOfRange(x, before + 1, after);
    if (own.length > 2 && own[own.length - 1] - own[0] >= COVERED * room.width()) {
      needed.addAll(own.length > Interpolant.MOST_USED + 1 ? List.of() : new Grid(own).next(1));
      return;
    }
    IntStream.range(from, to)
        .filter(k -> !isLocated(k) && (own.length <= 2 || k == before || k == after - 1))
        .boxed()
        .max(Comparator.comparingDouble(k -> gap(k).width()))
        .ifPresent(
            k ->
                needed.add(
                    own.length == 1 && to - from == 1 && gap(k).width() < range.width() / 200
                        ? Probes.forJump(gap(k), range)
                        : Probes.odd(gap(k).middle(), gap(k))));
  }

  private void join(Run left, Run right) {
    Interval between = gap(left.last());
    Joint joint = Joint.of(left.law(), right.law(), between, range, noise);
    joints.add(joint);
    if (joint.isJump()) {
      if (!isLocated(left.last())) {
        needed.add(Probes.forJump(between, range));
      }
    } else if ((left.isInterpolated() || right.isInterpolated()) && !joint.wanted().isEmpty()) {
      needed.addAll(joint.wanted());
    } else {
      extend(left, new Interval(between.from(), joint.place().from()));
      extend(right, new Interval(joint.place().to(), between.to()));
    }
    unsettled = Optional.of(between).filter(unused -> !needed.isEmpty());
  }

  private void extend(Run run, Interval beyond) {
    double widths = run.isConstant() ? 0 : beyond.width() / (x[run.last()] - x[run.first()]);
    magnification = Math.max(magnification, 1 + 2 * widths);
    if (widths > REACH && widths * noise > HARMLESS * Vector.of(y).norm()) {
      needed.add(Probes.odd(beyond.middle(), beyond));
    }
  }

  /**
   * Returns the course of the joined runs. It starts from a level run if there is one, and each
   * other run adds what it changes by, so that a floor of 0 stays exactly 0.
   */
  Course course(Function<String, Shape> shapes) {
    int base =
        IntStream.range(0, runs.size()).filter(k -> runs.get(k).isConstant()).findFirst().orElse(0);
    List<Course.Part> parts = new ArrayList<>();
    for (int k = 0; k < runs.size(); k++) {
      Course law = runs.get(k).law();
      List<Course.Part> own = new ArrayList<>(law.parts());
      own.add(new Course.Part(shapes.apply("x"), law.slope()));
      for (Course.Part part : own) {
        String clamped =
            part.shape().toString().replaceAll("\\bx\\b", Matcher.quoteReplacement(clamp(k)));
        String text = clamped + " - " + Interpolant.exact(part.shape().at(anchor(k, base)));
        if (part.weight() != 0) {
          parts.add(new Course.Part(shapes.apply(text), part.weight()));
        }
      }
      if (k > 0 && joints.get(k - 1).isJump()) {
        Interval place = joints.get(k - 1).place();
        String step =
            "step(" + Interpolant.exact(place.from()) + ", " + Interpolant.exact(place.to()) + ")";
        double height = law.at(place.to()) - runs.get(k - 1).law().at(place.from());
        parts.add(new Course.Part(shapes.apply(k <= base ? step + " - 1" : step), height));
      }
    }
    return new Course(runs.get(base).law().at(anchor(base, base)), 0, parts, WORDS, WORDS, 2, 0);
  }

  /** Returns the end of a run that faces the one to start from. */
  private double anchor(int k, int base) {
    return k > base || k == joints.size()
        ? joints.get(k - 1).place().to()
        : joints.get(k).place().from();
  }

  /** Returns x, held within a run. */
  private String clamp(int k) {
    String fromStart =
        k == 0 ? "x" : "max(x, " + Interpolant.exact(joints.get(k - 1).place().to()) + ")";
    return k == joints.size()
        ? fromStart
        : "min(" + fromStart + ", " + Interpolant.exact(joints.get(k).place().from()) + ")";
  }
}
