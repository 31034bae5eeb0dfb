package dev.corridor.core;

import static dev.corridor.core.Samples.INF;
import static dev.corridor.core.Samples.UNIT;
import static dev.corridor.core.Samples.piece;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.corridor.core.Comparison.Cause;
import dev.corridor.solver.Sense;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;

class ComparisonTest {
  private static Result.Builder exact(Sense sense, Piece... pieces) {
    return Result.builder(sense, UNIT)
        .pieces(Side.LOWER, List.of(pieces))
        .pieces(Side.UPPER, List.of(pieces));
  }

  @Test
  void betterFollowsTheSense() {
    for (Sense sense : Sense.values()) {
      Comparison both =
          Comparison.of(
              exact(sense, piece(0, 1, 0, 4)).build(), exact(sense, piece(0, 1, 1)).build());
      Interval gap = both.breakEven().get(0);
      assertThat(gap.contains(0.25) && gap.width() < 1e-5).isTrue();
      assertThat(both.undecided(Cause.TOO_CLOSE)).containsExactly(gap);
      assertThat(sense == Sense.MIN ? both.first() : both.second())
          .containsExactly(new Interval(0, gap.from()));
      assertThat(sense == Sense.MIN ? both.second() : both.first())
          .containsExactly(new Interval(gap.to(), 1));
      assertThat(both.largest().atLeast()).isCloseTo(3, within(1e-9));
      assertThat(both.smallest().atLeast()).isCloseTo(-1, within(1e-9)).isLessThan(-1);
    }
  }

  @Test
  void optimaThatAgreeWithinTheTolerancesAreUndecided() {
    Result one = exact(Sense.MIN, piece(0, 1, 100)).build();
    Result other = exact(Sense.MIN, piece(0, 1, 100 + 1e-7)).build();
    assertThat(Comparison.of(one, other).undecided()).containsExactly(UNIT);
    Result zero = exact(Sense.MIN, piece(0, 1, 0)).build();
    assertThat(Comparison.of(zero, zero).undecided()).containsExactly(UNIT);
  }

  @Test
  void feasibleBeatsInfeasibleAndTheRestSaysWhy() {
    for (Sense sense : Sense.values()) {
      List<Interval> late = List.of(new Interval(0.2, 0.8));
      List<Interval> last = List.of(new Interval(0.9, 1));
      Result one =
          exact(sense, piece(0, 0.4, 5))
              .infeasible(List.of(new Interval(0.6, 0.8)))
              .unbounded(last)
              .build();
      Result other = exact(sense).infeasible(late).infeasibleOnWord(late).unbounded(last).build();
      Comparison both = Comparison.of(one, other);
      assertThat(both.first())
          .containsExactly(new Interval(0.2, 0.4))
          .isEqualTo(both.onSolversWord());
      assertThat(both.second()).isEmpty();
      assertThat(Comparison.of(other, one).second()).isEqualTo(both.first());
      assertThat(both.lower(0.3)).isEqualTo(-sense.sign() * INF).isEqualTo(both.upper(0.3));
      assertThat(List.of(both.lower(0.7), both.upper(0.7))).containsExactly(-INF, INF);
      assertThat(both.undecided(Cause.BOTH_INFEASIBLE)).containsExactly(new Interval(0.6, 0.8));
      assertThat(both.undecided(Cause.BOTH_UNBOUNDED)).isEqualTo(last);
      assertThat(both.undecided(Cause.MISSING_BOUND))
          .containsExactly(new Interval(0, 0.2), new Interval(0.4, 0.6), new Interval(0.8, 0.9));
    }
  }

  @Test
  void onlyResultsOverOneParameterAreCompared() {
    Result price = exact(Sense.MIN).parameter("price").build();
    Comparison both = Comparison.of(Result.builder(Sense.MIN, new Interval(0.5, 2)).build(), price);
    assertThat(both.range()).isEqualTo(new Interval(0.5, 1));
    assertThat(both.parameter()).isEqualTo("price");
    assertThatThrownBy(() -> Comparison.of(price, exact(Sense.MIN).parameter("tax").build()))
        .hasMessageContaining("'price' and 'tax'");
    assertThatThrownBy(() -> Comparison.of(price, exact(Sense.MAX).build()))
        .hasMessageContaining("maximises");
    assertThatThrownBy(
            () -> Comparison.of(price, Result.builder(Sense.MIN, new Interval(1, 2)).build()))
        .hasMessageContaining("do not overlap");
  }

  /** A cubic that is infeasible beyond an edge, and a band around it with holes. */
  private record Model(Polynomial f, double edge, Sense sense) {
    double at(double lambda) {
      return lambda > edge ? sense.sign() * INF : f.at(lambda);
    }

    Result band(Random random) {
      Result.Builder result = Result.builder(sense, UNIT);
      for (Side side : Side.values()) {
        List<Piece> pieces = new ArrayList<>();
        for (Interval part : new Interval(0, edge).split(1 + random.nextInt(7))) {
          double slack =
              random.nextBoolean() ? 0 : side.outward() * random.nextDouble() * f.norm() / 9;
          if (random.nextInt(8) > 0) {
            pieces.add(new Piece(part, f.restrict(part.from(), part.to()).plus(slack), "m", true));
          }
        }
        result.pieces(side, pieces);
      }
      return result
          .infeasible(edge < 1 ? List.of(new Interval(Math.nextUp(edge), 1)) : List.of())
          .build();
    }
  }

  @Test
  void theDifferenceIsEnclosedAndSurelyBetterIsNeverFalse() {
    int decided = 0;
    for (int seed = 0; seed < 150 * Integer.getInteger("corridor.effort", 1); seed++) {
      Random random = new Random(seed);
      Sense sense = seed % 2 == 0 ? Sense.MIN : Sense.MAX;
      double scale = Math.pow(10, random.nextInt(16) - 6);
      Polynomial f = Polynomial.of(random.doubles(4, -scale, scale).toArray());
      Polynomial g = seed % 3 == 0 ? f : Polynomial.of(random.doubles(3, -scale, scale).toArray());
      Model one = new Model(f, Math.min(1, 0.5 + random.nextDouble()), sense);
      Model other = new Model(g, Math.min(1, 0.5 + random.nextDouble()), sense);
      Comparison both = Comparison.of(one.band(random), other.band(random));
      IntervalSet first = new IntervalSet(both.first());
      IntervalSet second = new IntervalSet(both.second());
      IntervalSet rest = new IntervalSet(both.undecided());
      TreeSet<Double> places = new TreeSet<>(both.difference().breakpoints());
      both.undecided().forEach(gap -> places.addAll(List.of(gap.from(), gap.to())));
      random.doubles(30).forEach(places::add);
      for (double at : places) {
        double truth = one.at(at) - other.at(at);
        boolean isEnclosed =
            Double.isNaN(truth) || (both.lower(at) <= truth && truth <= both.upper(at));
        boolean isRight =
            (!first.contains(at) || sense.sign() * truth < 0)
                && (!second.contains(at) || sense.sign() * truth > 0);
        boolean isDecided = first.contains(at) || second.contains(at);
        assertThat(isEnclosed && isRight && (isDecided || rest.contains(at)))
            .as("seed %d at %s", seed, at)
            .isTrue();
        decided += isDecided ? 1 : 0;
      }
    }
    assertThat(decided).isGreaterThan(2000);
  }
}
