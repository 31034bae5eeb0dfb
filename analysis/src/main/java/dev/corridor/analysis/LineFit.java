package dev.corridor.analysis;

import dev.corridor.core.Interval;
import dev.corridor.core.Piece;
import dev.corridor.core.Polynomial;
import java.util.ArrayList;
import java.util.List;

/**
 * Lays few straight lines through samples of a function that may jump. Where it jumps between two
 * samples, the lines of both sides reach across.
 *
 * @param error how far a line may be from a sample
 * @param nearest the distance within which two samples that differ much have a jump between them
 */
record LineFit(double error, double nearest) {
  /** Two samples differ much if they do by this many errors. */
  private static final double JUMP = 20;

  record Sample(double lambda, double value) {}

  /** Returns lines that cover a stretch, from its samples in the order of λ. */
  List<Piece> lines(List<Sample> samples, Interval stretch) {
    List<Piece> lines = new ArrayList<>();
    int first = 0;
    for (int next = 1; next <= samples.size(); next++) {
      boolean isLast = next == samples.size();
      if (isLast || jumps(samples.get(next - 1), samples.get(next))) {
        double from = first == 0 ? stretch.from() : samples.get(first - 1).lambda;
        double to = isLast ? stretch.to() : samples.get(next).lambda;
        addSmooth(samples.subList(first, next), new Interval(from, to), lines);
        first = next;
      }
    }
    return lines;
  }

  private boolean jumps(Sample left, Sample right) {
    return right.lambda - left.lambda <= nearest
        && Math.abs(right.value - left.value) > JUMP * error;
  }

  private void addSmooth(List<Sample> samples, Interval reach, List<Piece> lines) {
    int end = samples.size() - 1;
    int first = 0;
    do {
      int last = Math.min(first + 1, end);
      while (last < end && isStraight(samples.subList(first, last + 2))) {
        last++;
      }
      Piece chord = chord(samples.get(first), samples.get(last));
      double from = first == 0 ? reach.from() : chord.interval().from();
      double to = last == end ? reach.to() : chord.interval().to();
      lines.add(chord(new Sample(from, chord.at(from)), new Sample(to, chord.at(to))));
      first = last;
    } while (first < end);
  }

  private boolean isStraight(List<Sample> samples) {
    Piece chord = chord(samples.get(0), samples.get(samples.size() - 1));
    return samples.stream().allMatch(one -> Math.abs(chord.at(one.lambda) - one.value) <= error);
  }

  private static Piece chord(Sample start, Sample end) {
    return new Piece(
        new Interval(start.lambda, end.lambda), Polynomial.of(start.value, end.value), "cap", true);
  }
}
