package dev.corridor.formats;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.corridor.core.Fingerprint;
import dev.corridor.core.InputException;
import dev.corridor.core.Interval;
import dev.corridor.core.ParametricProgram;
import dev.corridor.core.Piece;
import dev.corridor.core.Point;
import dev.corridor.core.Polynomial;
import dev.corridor.core.ProgramBuilder;
import dev.corridor.core.Result;
import dev.corridor.core.Side;
import dev.corridor.core.Stop;
import dev.corridor.core.Verification;
import dev.corridor.core.method.Claim;
import dev.corridor.core.method.Curve;
import dev.corridor.formats.internal.CertificateReader;
import dev.corridor.gate.Evidence;
import dev.corridor.gate.Finding;
import dev.corridor.gate.Gate;
import dev.corridor.gate.NaturalProgram;
import dev.corridor.gate.Statement;
import dev.corridor.gate.Submission;
import dev.corridor.gate.Verdict;
import dev.corridor.solver.Sense;
import dev.corridor.solver.Status;
import dev.corridor.solver.Vector;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CertificateTest {
  private static final Interval RANGE = new Interval(-2, 1);
  private static final Interval LEFT = new Interval(0, 0.5);
  private static final Interval RIGHT = new Interval(0.5, 1);
  private static final Interval INFEASIBLE = new Interval(-2, -1);

  @TempDir private Path folder;
  private ParametricProgram program = hyperbola(Sense.MIN);
  private final List<Evidence> evidence = new ArrayList<>();

  /** |f| = 2/(1 + λ) for λ ≥ 0, and nothing is feasible for λ ≤ −1. */
  private static ParametricProgram hyperbola(Sense sense) {
    ProgramBuilder builder = ParametricProgram.builder().sense(sense);
    int row = builder.row("need", 2, POSITIVE_INFINITY);
    int x = builder.column("x\n\"é", 0, POSITIVE_INFINITY);
    int spare = builder.column("spare", 0, 0);
    return builder.cost(x, sense.sign()).add(row, x, 1, 1).add(row, spare, 1).build();
  }

  private void add(Claim claim) {
    evidence.add(new Evidence(checked(program, claim), "m", Optional.empty()));
  }

  private Result prove() {
    for (Interval part : List.of(LEFT, RIGHT)) {
      Vector start = Vector.of(2 / (1 + part.from()), 0);
      add(Claim.upper(part, Curve.line(start, Vector.of(2 / (1 + part.to()), 0))));
      add(Claim.lower(part, Curve.constant(Vector.of(1 / (1 + part.to())))));
    }
    Curve one = Curve.constant(Vector.of(1));
    add(new Claim(Claim.Kind.INFEASIBLE, INFEASIBLE, Optional.empty(), List.of(one)));
    return result();
  }

  private Result result() {
    Result.Builder result =
        Result.builder(program.sense(), RANGE).fingerprint(Fingerprint.of(program));
    boolean flip = program.sense() == Sense.MAX;
    for (Side side : Side.values()) {
      result.pieces(
          side,
          of((side == Side.UPPER) != flip ? Claim.Kind.UPPER : Claim.Kind.LOWER)
              .map(found -> Finding.allOf(found.claim(), found.method(), true).get(0).piece())
              .map(piece -> flip ? piece.negate() : piece)
              .toList());
    }
    return result
        .infeasible(of(Claim.Kind.INFEASIBLE).map(found -> found.claim().interval()).toList())
        .build();
  }

  private Stream<Evidence> of(Claim.Kind kind) {
    return evidence.stream().filter(found -> found.claim().kind() == kind);
  }

  private Path write(Result result, String name) {
    Path file = folder.resolve(name);
    try (CertificateWriter writer = new CertificateWriter(file, program)) {
      evidence.parallelStream().forEach(writer::add);
      writer.finish(result);
    }
    return file;
  }

  private List<String> failures(Path file, Result result) {
    return Certificate.open(file).verify(result, program).failures();
  }

  private static Result withUpper(Result result, Piece first) {
    return result.toBuilder()
        .pieces(Side.UPPER, List.of(first, result.pieces(Side.UPPER).get(1)))
        .build();
  }

  private static void edit(Path file, UnaryOperator<String> change) throws IOException {
    String text = Files.readString(file);
    assertThat(change.apply(text)).isNotEqualTo(text);
    Files.writeString(file, change.apply(text));
  }

  @Test
  void acceptsATrueResultInEitherSense() {
    for (Sense sense : Sense.values()) {
      program = hyperbola(sense);
      evidence.clear();
      Result result = prove();
      Certificate certificate = Certificate.open(write(result, "c.jsonl"));
      Verification verification = certificate.verify(result, program);
      assertThat(verification.describe())
          .startsWith("accepted", "claims proved in exact arithmetic: 5")
          .endsWith("claims that rest on a solver's word: 0");
      assertThat(verification.worstViolation()).isLessThan(1e-15);
      assertThat(certificate.columnNames()).containsExactly("x\n\"é", "spare");
      assertThat(certificate.solutionAt(result, 0.25).get(0)).isCloseTo(5.0 / 3, within(1e-15));
    }
  }

  @Test
  void keepsExactlyTheRecordsThatTheResultUses() throws IOException {
    Result result = prove();
    List<Evidence> used = List.copyOf(evidence);
    evidence.addAll(used);
    add(Claim.upper(LEFT, Curve.constant(Vector.of(7, 0))));
    List<Evidence> read = new ArrayList<>();
    new CertificateReader(write(result, "c.jsonl")).forEach(read::add);
    assertThat(read).containsExactlyInAnyOrderElementsOf(used);
    assertThat(folder.toFile().list()).containsExactly("c.jsonl");
  }

  @Test
  void doublesOfEveryLevelReadBackExactly() {
    Random random = new Random(7);
    List<Vector> levels =
        Stream.generate(
                () ->
                    Vector.tabulate(
                        2, j -> Math.scalb(random.nextGaussian(), random.nextInt(2000) - 1040)))
            .limit(124)
            .toList();
    Curve curve = new Curve(levels.subList(0, 62), levels.subList(62, 124));
    evidence.add(
        new Evidence(
            Claim.upper(LEFT, curve).stating(Polynomial.of(0.1, 3e22)), "m", Optional.empty()));
    assertThat(
            new CertificateReader(write(result(), "c")).find(Statement.of(evidence.get(0).claim())))
        .contains(evidence.get(0));
  }

  @Test
  void packsByNameAndUnpacksByContent() throws IOException {
    Result result = prove();
    Path file = Files.move(write(result, "c.gz"), folder.resolve("renamed"));
    try (InputStream in = new GZIPInputStream(Files.newInputStream(file))) {
      assertThat(in.read()).isEqualTo('{');
    }
    assertThat(failures(file, result)).isEmpty();
    byte[] bytes = Files.readAllBytes(file);
    Files.write(file, Arrays.copyOf(bytes, bytes.length - 30));
    assertThat(failures(file, result)).anyMatch(line -> line.contains("cut short"));
  }

  @Test
  void leavesAnOldFileUnlessItCanFinish() throws IOException {
    Result result = prove();
    Path file = Files.writeString(folder.resolve("c"), "old");
    try (CertificateWriter writer = new CertificateWriter(file, program)) {
      writer.add(evidence.get(0));
      assertThatThrownBy(() -> writer.finish(result)).hasMessageContaining("no witness");
    }
    assertThat(file).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("c");
    assertThatThrownBy(() -> new CertificateWriter(folder.resolve("no/c"), program))
        .isInstanceOf(InputException.class);
  }

  @Test
  void rejectsAPieceThatClaimsMoreThanItsRecord() {
    Result result = prove();
    Path file = write(result, "c");
    Polynomial value = result.pieces(Side.UPPER).get(0).polynomial();
    for (Piece piece :
        List.of(
            new Piece(LEFT, value.plus(-1e-12), "m", true),
            new Piece(new Interval(-0.1, 0.5), value, "m", true),
            new Piece(LEFT, value, "m", false))) {
      assertThat(failures(file, withUpper(result, piece)))
          .containsExactly(
              "upper piece on " + piece.interval() + ": no record of the certificate supports it");
    }
    assertThat(failures(file, withUpper(result, new Piece(LEFT, value.plus(1), "m", true))))
        .isEmpty();
  }

  @Test
  void rejectsWhatElseAResultOverstates() {
    Result result = prove();
    Path file = write(result, "c");
    Map<String, Result.Builder> forgeries =
        Map.of(
            "infeasible stretch on [-1.0, -0.5]",
            result.toBuilder().infeasible(List.of(new Interval(-2, -0.5))),
            "unbounded stretch on [-0.5, -0.25]",
            result.toBuilder().unbounded(List.of(new Interval(-0.5, -0.25))),
            "solved for at 0.0",
            result.toBuilder().points(List.of(new Point(0, Status.OPTIMAL, 2.1))),
            "solved for at 1.0",
            result.toBuilder().points(List.of(new Point(1, Status.INFEASIBLE, POSITIVE_INFINITY))),
            "the result says that it converged",
            result.toBuilder().stop(Stop.CONVERGED),
            "the certificate and the result",
            result.toBuilder().fingerprint(new Fingerprint("a", "b")));
    forgeries.forEach(
        (reason, forged) ->
            assertThat(failures(file, forged.build())).singleElement().asString().contains(reason));
    Result settled =
        result.toBuilder().stop(Stop.CONVERGED).options(Map.of("threshold", "1")).build();
    assertThat(failures(file, settled)).isEmpty();
  }

  @Test
  void rejectsAnotherProgramEvenUnderAForgedFingerprint() {
    Result result = prove();
    Path file = write(result, "c");
    ParametricProgram own = program;
    program = own.withSense(Sense.MAX);
    assertThat(failures(file, result).get(0)).contains("opposite sense");
    program = own.toBuilder().cost(0, 2).build();
    assertThat(failures(file, result).get(0)).contains("another model");
    program = own.toBuilder().add(0, 0, 0, -0.1).build();
    assertThat(failures(file, result).get(0)).contains("another delta");
    assertThat(failures(write(result(), "forged"), result()))
        .anyMatch(line -> line.contains("breaks row need"));
  }

  @Test
  void rejectsAChangedWitnessByDigestAndByMathematics() throws IOException {
    Result result = prove();
    Path file = write(result, "c");
    edit(file, text -> text.replace("\"start\":[2.0]", "\"start\":[2.00000000000001]"));
    assertThat(failures(file, result)).singleElement().asString().contains(":7: the digest");
    assertThatThrownBy(() -> Certificate.open(file).solutionAt(result, 0))
        .isInstanceOf(InputException.class);
    List<Evidence> handed = new ArrayList<>();
    assertThatThrownBy(() -> new CertificateReader(file).forEach(handed::add))
        .isInstanceOf(InputException.class);
    assertThat(handed).isEmpty();
    Claim changed = evidence.get(0).claim().mapWitness(curve -> curve.map(x -> x.times(0.9)));
    evidence.set(0, new Evidence(changed, "m", Optional.empty()));
    assertThat(failures(write(result, "resealed"), result))
        .containsExactly("upper piece on [0.0, 0.5]: the witness breaks row need by 0.200");
  }

  @Test
  void listsASolversWordOnlyWhereItIsAllowedAndNotRefuted() {
    evidence.add(new Evidence(Claim.provenLower(RIGHT, Polynomial.of(1)), "m", Optional.empty()));
    assertThat(failures(write(result(), "c"), result()).get(0)).contains("needs a witness");
    program = program.toBuilder().integer(0).build();
    assertThat(Certificate.open(write(result(), "c")).verify(result(), program).describe())
        .startsWith("accepted")
        .endsWith("claims that rest on a solver's word: 1", "  lower piece on [0.5, 1.0]");
    Piece flagged = new Piece(RIGHT, Polynomial.of(1), "m", true);
    assertThat(
            failures(
                folder.resolve("c"),
                result().toBuilder().pieces(Side.LOWER, List.of(flagged)).build()))
        .hasSize(1);
    add(Claim.upper(RIGHT, Curve.constant(Vector.of(2, 0))));
    evidence.add(new Evidence(Claim.provenLower(RIGHT, Polynomial.of(3)), "m", Optional.empty()));
    assertThat(failures(write(result(), "c"), result()))
        .anyMatch(line -> line.contains("contradict"));
  }

  @Test
  void anyDamageAfterTheHeaderIsAFailureAndNoCrash() throws IOException {
    Result result = prove();
    Path file = write(result, "c");
    Certificate certificate = Certificate.open(file);
    byte[] whole = Files.readAllBytes(file);
    int first = new String(whole, StandardCharsets.ISO_8859_1).indexOf('\n') + 1;
    String marks = "[]{}\",:-9e\0";
    for (int at = first; at < whole.length - 1; at++) {
      byte[] damaged = whole.clone();
      damaged[at] = (byte) marks.charAt(at % marks.length());
      Files.write(file, damaged[at] == whole[at] ? Arrays.copyOf(whole, at) : damaged);
      assertThat(certificate.verify(result, program).accepted()).as("byte %d", at).isFalse();
    }
  }

  @Test
  void windowsLineEndsChangeNothing() throws IOException {
    Result result = prove();
    Path file = write(result, "c");
    edit(file, text -> text.replace("\n", "\r\n"));
    assertThat(failures(file, result)).isEmpty();
  }

  @Test
  void refusesWhatIsNoCertificateOfThisVersion() throws IOException {
    Path newer = write(prove(), "newer");
    edit(newer, text -> text.replace("\"version\":1", "\"version\":3"));
    Map.of(
            newer,
            "has version 3",
            folder.resolve("missing"),
            "no such file",
            folder,
            "not a regular file",
            Files.writeString(folder.resolve("empty"), ""),
            "not a Corridor certificate",
            Files.writeString(folder.resolve("result"), "{\n"),
            "not a Corridor certificate")
        .forEach(
            (file, reason) ->
                assertThatThrownBy(() -> Certificate.open(file))
                    .isInstanceOf(InputException.class)
                    .hasMessageStartingWith(file.toString())
                    .hasMessageContaining(reason));
  }

  @Test
  void saysWhyThereIsNoSolution() {
    Result result = prove();
    Certificate certificate = Certificate.open(write(result, "c"));
    Result other = withUpper(result, new Piece(LEFT, Polynomial.of(5), "m", true));
    Map.of(2.0, "outside", -1.5, "infeasible", -0.5, "no upper bound", 0.25, "another result")
        .forEach(
            (lambda, reason) ->
                assertThatThrownBy(() -> certificate.solutionAt(other, lambda))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining(reason));
  }

  @Test
  void mergesPartsIntoOneThatVerifies() {
    Result whole = prove();
    Path upper = write(whole.toBuilder().pieces(Side.LOWER, List.of()).build(), "upper");
    Path lower = write(whole.toBuilder().pieces(Side.UPPER, List.of()).build(), "lower");
    assertThatThrownBy(() -> Certificate.merge(List.of(upper), whole, upper))
        .hasMessageContaining("no witness for the result's lower piece");
    Certificate.merge(List.of(upper, lower), whole, upper);
    assertThat(failures(upper, whole)).isEmpty();
    program = program.toBuilder().cost(0, 2).build();
    Path foreign = write(result(), "foreign");
    assertThatThrownBy(() -> Certificate.merge(List.of(upper, foreign), whole, lower))
        .hasMessageContaining("another program");
  }

  private static Claim checked(ParametricProgram program, Claim claim) {
    NaturalProgram natural = new NaturalProgram(program, claim.interval());
    List<Evidence> taken = new ArrayList<>();
    Verdict verdict =
        Gate.of(natural, Optional.of(taken::add))
            .offer(new Submission.Claimed(natural.toNatural(claim), "m", Map.of()));
    assertThat(verdict.objection()).isEmpty();
    return taken.get(0).claim();
  }
}
