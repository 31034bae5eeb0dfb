package dev.corridor.spark.internal;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;

import dev.corridor.core.Fingerprint;
import dev.corridor.core.Interval;
import dev.corridor.core.ParametricProgram;
import dev.corridor.core.Piece;
import dev.corridor.core.Point;
import dev.corridor.core.Polynomial;
import dev.corridor.core.ProgramBuilder;
import dev.corridor.core.Stats;
import dev.corridor.core.Stop;
import dev.corridor.core.method.Claim;
import dev.corridor.core.method.Curve;
import dev.corridor.fixtures.Case;
import dev.corridor.fixtures.Programs;
import dev.corridor.gate.Evidence;
import dev.corridor.gate.Finding;
import dev.corridor.refinement.Settings;
import dev.corridor.solver.Sense;
import dev.corridor.solver.Status;
import dev.corridor.solver.Vector;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class WireTest {
  @Provide
  Arbitrary<Case> programs() {
    return Arbitraries.oneOf(List.of(Programs.all(), Programs.curved()));
  }

  @Property(tries = 200, seed = "9")
  void aProgramKeepsItsFingerprint(@ForAll("programs") Case example) {
    ParametricProgram copy = ProgramCodec.decode(ProgramCodec.encode(example.program()));
    assertThat(Fingerprint.of(copy)).isEqualTo(Fingerprint.of(example.program()));
  }

  @Test
  void namesOfAnyLengthAndExtremeNumbersSurvive() {
    ProgramBuilder builder =
        ParametricProgram.builder().sense(Sense.MAX).objectiveName("coût").constant(0.1, -0.3);
    int column = builder.column("λ".repeat(70_000), NEGATIVE_INFINITY, Double.MAX_VALUE);
    int row = builder.row("", Double.MIN_VALUE, POSITIVE_INFINITY);
    ParametricProgram program =
        builder.integer(column).add(row, column, 0, 1.0 / 3).rowSlopes(row, 2, 0).build();
    ParametricProgram copy = ProgramCodec.decode(ProgramCodec.encode(program));
    assertThat(Fingerprint.of(copy)).isEqualTo(Fingerprint.of(program));
    assertThat(copy.objectiveName()).isEqualTo("coût");
  }

  @Test
  void ordersAndRepliesArriveUnchanged() {
    Interval span = new Interval(0.1, 1.0 / 3);
    Finding finding =
        new Finding(Claim.Kind.UPPER, new Piece(span, Polynomial.of(0.1, Math.PI), "chord", true));
    Settings goal =
        new Settings(
            0.01, OptionalDouble.of(0.2), OptionalDouble.empty(), 1e-6, 0, POSITIVE_INFINITY, 1);
    Order order = new Order.Refine(span, goal, List.of(finding, finding));
    assertThat(Wire.read(Wire.write(order), Order.class)).isEqualTo(order);

    Claim claim = Claim.upper(span, Curve.line(Vector.of(0.1, 0), Vector.of(1e-300, 7)));
    Reply reply =
        new Reply.Refined(
            List.of(finding),
            List.of(
                new Evidence(claim, "a", Optional.empty()),
                new Evidence(claim.stating(Polynomial.of(4)), "b", Optional.of(span))),
            List.of(new Point(0.2, Status.INFEASIBLE, POSITIVE_INFINITY)),
            Stop.RESOLUTION,
            0.2,
            new Stats(1, 2, 3, 4, 5),
            List.of("note"));
    assertThat(Wire.read(Wire.write(reply), Reply.class)).isEqualTo(reply);
  }
}
