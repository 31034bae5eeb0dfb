package dev.corridor.core;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;

import dev.corridor.solver.Sense;
import java.util.List;
import org.junit.jupiter.api.Test;

class FingerprintTest {
  private final ParametricProgram program = hyperbola();
  private final Fingerprint fingerprint = Fingerprint.of(program);

  @Test
  void staysWhatStoredResultsHold() {
    assertThat(fingerprint)
        .isEqualTo(
            new Fingerprint(
                "8fab9ca9bab310e2acb8122f873af5c9b5e1c8fcab7363d849cdb35c47d112d3",
                "cfbe09515a4214acd3887e95e84a9a263cf6e48e45d20dec2c52f978ec2ab864"));
  }

  @Test
  void eachPartOfTheModelCounts() {
    assertThat(
            List.of(
                program.withSense(Sense.MAX),
                program.toBuilder().cost(0, Math.nextUp(1.0)).build(),
                program.toBuilder().constant(1, 0).build(),
                program.toBuilder().integer(0).build(),
                program.toBuilder().columnLimits(0, 0, 9).build(),
                program.toBuilder().rowLimits(0, 2, 2).build(),
                program.toBuilder().add(0, 0, 1).build()))
        .map(Fingerprint::of)
        .doesNotHaveDuplicates()
        .noneMatch(other -> other.model().equals(fingerprint.model()))
        .allMatch(other -> other.delta().equals(fingerprint.delta()));
  }

  @Test
  void eachSlopeCounts() {
    assertThat(
            List.of(
                program.toBuilder().cost(0, 1, 1).build(),
                program.toBuilder().constant(0, 1).build(),
                program.toBuilder().rowSlopes(0, 1, 0).build(),
                program.toBuilder().add(0, 0, 0, 1).build()))
        .map(Fingerprint::of)
        .doesNotHaveDuplicates()
        .noneMatch(other -> other.delta().equals(fingerprint.delta()))
        .allMatch(other -> other.model().equals(fingerprint.model()));
  }

  @Test
  void theSignOfZeroDoesNotCount() {
    assertThat(Fingerprint.of(program.toBuilder().columnLimits(0, -0.0, POSITIVE_INFINITY).build()))
        .isEqualTo(fingerprint);
  }

  private static ParametricProgram hyperbola() {
    ProgramBuilder builder = ParametricProgram.builder();
    int x = builder.column("x", 0, POSITIVE_INFINITY);
    return builder.cost(x, 1).add(builder.row("r", 2, POSITIVE_INFINITY), x, 1, 1).build();
  }
}
