package dev.corridor.properties;

import static org.assertj.core.api.Assertions.assertThat;

import dev.corridor.core.Result;
import dev.corridor.core.Side;
import dev.corridor.core.Stop;
import dev.corridor.fixtures.Case;
import dev.corridor.fixtures.Programs;
import dev.corridor.fixtures.internal.Availability;
import dev.corridor.fixtures.internal.Truth;
import dev.corridor.solver.Solver;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.lifecycle.AfterProperty;

/** A linear program's band rests on witnesses, so no back end can make it wrong. */
class FaultyBackEndTest {
  private final Solver highs = Registered.highs();
  private final Availability availability = new Availability();
  private int faults;

  @Property(tries = 36, seed = "5")
  void theBandIsRightAndTheRunEnds(
      @ForAll("programs") Case subject, @ForAll long seed, @ForAll("rates") double rate) {
    FaultySolver faulty = new FaultySolver(highs, seed, rate);
    Bands bands = new Bands(Registered.with("faulty", faulty));
    Truth truth = new Truth(subject);
    for (String method : bands.methods()) {
      if (!bands.sides(subject, method).isEmpty()) {
        Result band =
            bands.refined(subject, method, "faulty", method.equals(Bands.AUTO) ? 0.01 : 0.3);
        truth.requireEnclosedBy(band, method + " with faults");
        assertThat(band.stop()).isIn(Stop.CONVERGED, Stop.RESOLUTION);
        availability.count(truth, band, Side.LOWER);
        availability.count(truth, band, Side.UPPER);
      }
    }
    faults += faulty.faults();
  }

  @AfterProperty
  void faultsStruckAndBoundsSurvived() {
    assertThat(faults).isGreaterThan(1000);
    assertThat(availability.share()).isGreaterThan(0.25);
  }

  @Provide
  Arbitrary<Case> programs() {
    return Arbitraries.oneOf(
        List.of(Programs.lps(), Programs.degenerateLps(), Programs.badlyScaledLps()));
  }

  @Provide
  Arbitrary<Double> rates() {
    return Arbitraries.of(0.05, 0.2, 0.5, 1.0);
  }
}
