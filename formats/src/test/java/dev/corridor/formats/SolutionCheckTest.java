package dev.corridor.formats;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.corridor.core.Fingerprint;
import dev.corridor.core.InputException;
import dev.corridor.core.Interval;
import dev.corridor.core.ParametricProgram;
import dev.corridor.core.Piece;
import dev.corridor.core.Polynomial;
import dev.corridor.core.ProgramBuilder;
import dev.corridor.core.Result;
import dev.corridor.core.Side;
import dev.corridor.core.method.Claim;
import dev.corridor.core.method.Curve;
import dev.corridor.formats.internal.CertificateHeader;
import dev.corridor.gate.Evidence;
import dev.corridor.solver.Limits;
import dev.corridor.solver.Sense;
import dev.corridor.solver.Vector;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a certificate hands out when a witness is no solution to act on. */
class SolutionCheckTest {
  private static final Interval RANGE = new Interval(0, 1);
  private static final ParametricProgram PROGRAM = program();
  private static final CertificateHeader HEADER = CertificateHeader.of(PROGRAM);

  /** It costs 9.5, since it is paid for a negative shortage. */
  private static final Vector DRIFTED = Vector.of(10, -5e-7, 4e7);

  @TempDir private Path folder;
  private final List<String> warnings = new ArrayList<>();

  /** Output of 10 at a price of 1, from a capacity that costs nothing. */
  private static ParametricProgram program() {
    ProgramBuilder model = ParametricProgram.builder();
    int run = model.column("run", 0, 50);
    int shortage = model.column("shortage", 0, POSITIVE_INFINITY);
    int capacity = model.column("capacity", 0, POSITIVE_INFINITY);
    int need = model.row("need", 10, POSITIVE_INFINITY);
    int fits = model.row("fits", 0, POSITIVE_INFINITY);
    model.add(need, run, 1).add(need, shortage, 1).add(fits, capacity, 2).add(fits, run, -1);
    return model.cost(run, 1).cost(shortage, 1e6).build();
  }

  /** Writes one upper piece for each point, the first the best, and returns their result. */
  private Result write(CertificateHeader header, Vector... points) {
    List<Piece> pieces = new ArrayList<>();
    try (CertificateWriter writer = new CertificateWriter(folder.resolve("c"), header)) {
      for (Vector x : points) {
        Polynomial value = Polynomial.of(10.5 + 2 * pieces.size(), 10.5 - 0.2 * pieces.size());
        pieces.add(new Piece(RANGE, value, "m", true));
        writer.add(
            new Evidence(
                Claim.upper(RANGE, Curve.constant(x)).stating(value), "m", Optional.empty()));
      }
      Result result =
          Result.builder(Sense.MIN, RANGE)
              .fingerprint(Fingerprint.of(PROGRAM))
              .pieces(Side.UPPER, pieces)
              .build();
      writer.finish(result);
      return result;
    }
  }

  private Certificate certificate() {
    return Certificate.open(folder.resolve("c"));
  }

  @Test
  void entriesArePutWithinTheirLimitsWithNoModel() {
    Result result = write(HEADER, DRIFTED);
    assertThat(certificate().solutionAt(result, 0.5, warnings::add))
        .isEqualTo(Vector.of(10, 0, 4e7));
    assertThat(warnings).isEmpty();
  }

  @Test
  void anEntryThatWasFarOutsideIsNamed() {
    Result result = write(HEADER, Vector.of(50.1, 0, 30));
    assertThat(certificate().solutionAt(result, 0.5, warnings::add).get(0)).isEqualTo(50);
    assertThat(warnings).singleElement().asString().contains("'run' was 50.1");
  }

  @Test
  void anEarlierCertificateWarnsAndIsMendedWithTheModel() {
    Result result = write(HEADER.withoutLimits(), DRIFTED);
    assertThat(certificate().solutionAt(result, 0.5, warnings::add)).isEqualTo(DRIFTED);
    assertThat(warnings).singleElement().asString().contains("Give the model");
    Vector mended = certificate().solutionAt(result, 0.5, PROGRAM);
    assertThat(mended.plus(-1, Vector.of(10, 0, 5)).norm()).isLessThan(1e-7);
  }

  @Test
  void aMergeWithAnEarlierCertificateStillWarns() {
    Result result = write(HEADER.withoutLimits(), DRIFTED);
    Path earlier = folder.resolve("earlier");
    Certificate.merge(List.of(folder.resolve("c")), result, earlier);
    Certificate.merge(
        List.of(folder.resolve("c"), earlier), write(HEADER, DRIFTED), folder.resolve("c"));
    assertThat(certificate().solutionAt(result, 0.5, warnings::add)).isEqualTo(DRIFTED);
    assertThat(warnings).hasSize(1);
  }

  @Test
  void anotherPieceStandsInForOneThatFails() {
    Result result = write(HEADER, Vector.of(9.9, 0, 5), Vector.of(10.2, 0, 6));
    assertThat(certificate().solutionAt(result, 0.5, PROGRAM)).isEqualTo(Vector.of(10.2, 0, 6));
  }

  @Test
  void aBrokenRowOrACostOutsideTheBandIsRefused() {
    Result tooLittle = write(HEADER, Vector.of(9.9, 0, 5));
    assertThatThrownBy(() -> certificate().solutionAt(tooLittle, 0.5, PROGRAM))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("row 'need' is 9.9, beyond its limit of 10.0");
    Result tooDear = write(HEADER, Vector.of(11, 0, 6));
    assertThatThrownBy(() -> certificate().solutionAt(tooDear, 0.5, PROGRAM))
        .hasMessageContaining("its objective is 11.0");
  }

  @Test
  void anotherModelOrOtherLimitsAreRefused() {
    Limits wider = new Limits(Vector.of(-1, -1, -1), Vector.of(99, 99, 99));
    Result result = write(HEADER, DRIFTED);
    assertThatThrownBy(() -> certificate().solutionAt(result, 0.5, PROGRAM.withColumns(wider)))
        .hasMessageContaining("another model");
    CertificateHeader forged =
        new CertificateHeader(
            HEADER.fingerprint(), Sense.MIN, 2, HEADER.columnNames(), Optional.of(wider), false);
    Result same = write(forged, DRIFTED);
    assertThat(certificate().verify(same, PROGRAM).failures())
        .containsExactly("the certificate is for another model");
  }
}
