package dev.corridor.properties;

import static org.assertj.core.api.Assertions.assertThat;

import dev.corridor.analysis.Corridor;
import dev.corridor.core.Result;
import dev.corridor.core.Side;
import dev.corridor.fixtures.Case;
import dev.corridor.fixtures.Programs;
import dev.corridor.fixtures.internal.Availability;
import dev.corridor.fixtures.internal.Truth;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.lifecycle.AfterProperty;

/** lower ≤ f ≤ upper, for every registered method on every back end. */
class SoundnessTest {
  /** In each, f jumps at a fraction whose nearest double is feasible within any tolerance. */
  private static final List<Case> ROUNDED_JUMPS =
      List.of(Programs.degenerateLp(1670110310), Programs.milp(886608661), Programs.milp(1012));

  private final Bands bands = new Bands(Corridor.create());
  private final Map<String, Availability> availability = new TreeMap<>();
  private int tries;

  @Property(tries = 32, seed = "1")
  void linearPrograms(@ForAll("lps") Case subject) {
    check(subject);
  }

  @Property(tries = 24, seed = "2")
  void integerPrograms(@ForAll("milps") Case subject) {
    check(subject);
  }

  @Property(tries = 24, seed = "3")
  void degeneratePrograms(@ForAll("degenerateLps") Case subject) {
    check(subject);
  }

  @Property(tries = 24, seed = "4")
  void badlyScaledPrograms(@ForAll("badlyScaledLps") Case subject) {
    check(subject);
  }

  @Property(tries = 24, seed = "5")
  void curvedPrograms(@ForAll("curved") Case subject) {
    check(subject);
  }

  /** The back ends take turns, and every other round refines instead of cutting equal intervals. */
  private void check(Case subject) {
    List<String> solvers = bands.solvers();
    String solver = solvers.get(tries % solvers.size());
    boolean refine = tries++ / solvers.size() % 2 == 1;
    Truth truth = new Truth(subject);
    // A curved coefficient of a free column can leave a MILP open, which is then split to the end.
    double finest = subject.program().isCurved() ? 2e-2 : 1e-3;
    for (String method : bands.methods()) {
      List<Side> sides = bands.sides(subject, method);
      if (sides.isEmpty()) {
        continue;
      }
      Result band =
          refine
              ? bands.refined(subject, method, solver, method.equals(Bands.AUTO) ? finest : 0.2)
              : bands.onIntervals(subject, method, solver, 3);
      if (refine && !subject.program().isCurved()) {
        truth.requireEnclosedBy(band, method + " with " + solver);
      } else {
        // Thirds of a range and curved coefficients are no doubles.
        truth.requireEnclosedToTheLastBit(band, method + " with " + solver);
      }
      for (Side side : sides) {
        for (String key : List.of(method + " " + side.word(), method + " with " + solver)) {
          availability.computeIfAbsent(key, unused -> new Availability()).count(truth, band, side);
        }
      }
    }
  }

  @Example
  void aPieceHoldsExactlyAtARoundedJump() {
    for (Case subject : ROUNDED_JUMPS) {
      for (String solver : bands.solvers()) {
        Truth truth = new Truth(subject);
        Result band = bands.refined(subject, Bands.AUTO, solver, 1e-3);
        truth.requireEnclosedBy(band, solver);
        availability
            .computeIfAbsent("auto with " + solver, unused -> new Availability())
            .count(truth, band, Side.UPPER);
      }
    }
  }

  /** A method that never answers would be sound too. */
  @AfterProperty
  void enoughBoundsAreFinite() {
    assertThat(availability)
        .containsKeys(
            "auto with highs", "auto with ojalgo", "auto with ortools", "auto with ortools-clp")
        .allSatisfy(
            (key, counted) ->
                assertThat(counted.share())
                    .as("share of finite bounds of %s", key)
                    .isGreaterThanOrEqualTo(key.startsWith(Bands.AUTO) ? 0.85 : 0.25));
  }

  @Provide
  Arbitrary<Case> curved() {
    return Programs.curved();
  }

  @Provide
  Arbitrary<Case> lps() {
    return Programs.lps();
  }

  @Provide
  Arbitrary<Case> milps() {
    return Programs.milps();
  }

  @Provide
  Arbitrary<Case> degenerateLps() {
    return Programs.degenerateLps();
  }

  @Provide
  Arbitrary<Case> badlyScaledLps() {
    return Programs.badlyScaledLps();
  }
}
