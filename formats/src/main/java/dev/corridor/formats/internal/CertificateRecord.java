package dev.corridor.formats.internal;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.corridor.core.Interval;
import dev.corridor.core.Polynomial;
import dev.corridor.core.method.Claim;
import dev.corridor.core.method.Curve;
import dev.corridor.core.method.Tree;
import dev.corridor.gate.Evidence;
import dev.corridor.gate.Statement;
import dev.corridor.solver.Tolerances;
import dev.corridor.solver.Vector;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * One claim of a certificate: a line, which for a tree is followed by a line for each step. Its
 * witness is decoded only when it is asked for.
 */
public final class CertificateRecord {
  private static final String TREE = "tree";

  private final byte[] line;
  private final String method;
  private final Optional<Interval> range;
  private final Interval interval;
  private final List<Statement> statements;
  private final boolean isTree;
  private final Lines following;
  private int stepsLeft;

  /** The lines after a record's first. */
  @FunctionalInterface
  public interface Lines {
    byte[] next() throws IOException;
  }

  public CertificateRecord(byte[] line, Lines following) throws IOException {
    this(line, CertificateJson.fields(line), following);
  }

  CertificateRecord(byte[] line, Map<String, String> fields, Lines following) throws IOException {
    this.line = line;
    this.following = following;
    method = CertificateJson.text(fields, "method");
    range =
        fields.containsKey("range.from")
            ? Optional.of(CertificateJson.interval(fields, "range."))
            : Optional.empty();
    isTree = TREE.equals(fields.get("kind"));
    if (isTree) {
      stepsLeft = CertificateJson.count(fields, "steps");
      if (stepsLeft > Tree.MOST_STEPS) {
        throw new Unpacked.TooLarge("a tree has more steps than the limit of " + Tree.MOST_STEPS);
      }
      interval = CertificateJson.interval(fields, "");
      statements = TreeJson.readConclusions(line).stream().map(Statement::of).toList();
      return;
    }
    Claim.Kind kind = CertificateJson.choice(fields, "kind", Claim.Kind.values());
    try (JsonParser witness = CertificateJson.at(line, "witness")) {
      interval = CertificateJson.interval(fields, "");
      statements =
          List.of(
              new Statement(
                  kind,
                  interval,
                  kind.isBound() ? Optional.of(value(line)) : Optional.empty(),
                  witness.nextToken() != JsonToken.END_ARRAY));
    }
  }

  private static Polynomial value(byte[] line) throws IOException {
    try (JsonParser json = CertificateJson.at(line, "bernstein")) {
      double[] coefficients =
          CertificateJson.numbers(
              json,
              Tolerances.MOST_DEGREE + 1,
              () ->
                  new Unpacked.TooLarge(
                      "the degree of a piece is above the limit of " + Tolerances.MOST_DEGREE));
      if (coefficients.length == 0) {
        throw new IOException("\"bernstein\" is empty");
      }
      return Polynomial.of(coefficients);
    }
  }

  /** Returns the first line. */
  public byte[] line() {
    return line;
  }

  /** Returns whether a tree has steps that have not been read. */
  public boolean hasStep() {
    return stepsLeft > 0;
  }

  /** Returns the line of a tree's next step. */
  public byte[] nextStep() throws IOException {
    stepsLeft--;
    return following.next();
  }

  public boolean isTree() {
    return isTree;
  }

  /** Returns whether it names no range, as the records of the first runs did. */
  public boolean isEarly() {
    return range.isEmpty();
  }

  /** Returns what it states: one thing, or each conclusion of its tree. */
  public List<Statement> statements() {
    return statements;
  }

  /** Reads all of it. */
  Evidence evidence(CertificateHeader header) throws IOException {
    if (!isTree) {
      return withCurves(header);
    }
    List<Tree.Step> steps = new ArrayList<>();
    while (hasStep()) {
      steps.add(TreeJson.decode(nextStep(), header));
    }
    return withTree(steps);
  }

  /** The same, but a tree's steps are read as they are asked for, and a fault is unchecked. */
  Evidence streamed(CertificateHeader header) throws IOException {
    Iterator<Tree.Step> steps =
        new Iterator<>() {
          @Override
          public boolean hasNext() {
            return hasStep();
          }

          @Override
          public Tree.Step next() {
            try {
              return TreeJson.decode(nextStep(), header);
            } catch (IOException e) {
              throw new UncheckedIOException(e);
            }
          }
        };
    return isTree ? withTree(() -> steps) : withCurves(header);
  }

  private Evidence withTree(Iterable<Tree.Step> steps) {
    List<Tree.Conclusion> conclusions =
        statements.stream().map(one -> new Tree.Conclusion(one.interval(), one.value())).toList();
    return new Evidence(Claim.lower(interval, new Tree(conclusions, steps)), method, range);
  }

  private Evidence withCurves(CertificateHeader header) throws IOException {
    Statement statement = statements.get(0);
    Claim.Kind kind = statement.kind();
    List<Curve> witness = new ArrayList<>();
    try (JsonParser json = CertificateJson.at(line, "witness")) {
      while (json.nextToken() != JsonToken.END_ARRAY) {
        if (witness.size() == 2) {
          throw new IOException("a witness has more than two curves");
        }
        witness.add(curve(json, kind.isPrimal() ? header.columnNames().size() : header.rows()));
      }
    }
    return new Evidence(new Claim(kind, interval, statement.value(), witness), method, range);
  }

  private static Curve curve(JsonParser json, int size) throws IOException {
    CertificateJson.expect(json, JsonToken.START_ARRAY, "a curve, which is a list of levels");
    List<Vector> starts = new ArrayList<>();
    List<Vector> ends = new ArrayList<>();
    while (json.nextToken() != JsonToken.END_ARRAY) {
      CertificateJson.requireRoomForLevel(starts.size());
      Map<String, double[]> level = CertificateJson.lists(json, size);
      starts.add(dense(level, "start", size));
      ends.add(dense(level, "end", size));
    }
    if (starts.isEmpty()) {
      throw new IOException("a curve has no levels");
    }
    return new Curve(starts, ends);
  }

  private static Vector dense(Map<String, double[]> level, String key, int size)
      throws IOException {
    double[] dense = new double[size];
    CertificateJson.sparse(level, key, size).writeTo(dense);
    return Vector.of(dense);
  }

  /** Returns a record's lines. */
  public static List<byte[]> encode(Evidence evidence) {
    List<byte[]> lines = new ArrayList<>();
    evidence
        .claim()
        .tree()
        .ifPresent(tree -> tree.steps().forEach(step -> lines.add(TreeJson.encode(step))));
    lines.add(0, firstLine(evidence, lines.size()));
    return lines;
  }

  private static byte[] firstLine(Evidence evidence, int steps) {
    Claim claim = evidence.claim();
    return CertificateJson.line(
        json -> {
          json.writeStringField(
              "kind", claim.tree().isPresent() ? TREE : CertificateJson.word(claim.kind()));
          json.writeNumberField("from", claim.interval().from());
          json.writeNumberField("to", claim.interval().to());
          json.writeStringField("method", evidence.method());
          if (evidence.range().isPresent()) {
            json.writeObjectFieldStart("range");
            json.writeNumberField("from", evidence.range().get().from());
            json.writeNumberField("to", evidence.range().get().to());
            json.writeEndObject();
          }
          if (claim.tree().isPresent()) {
            TreeJson.writeConclusions(json, claim.tree().get().conclusions());
            json.writeNumberField("steps", steps);
          } else {
            writeCurves(json, claim);
          }
        });
  }

  private static void writeCurves(JsonGenerator json, Claim claim) throws IOException {
    if (claim.value().isPresent()) {
      CertificateJson.write(json, "bernstein", claim.value().orElseThrow().bernstein());
    }
    json.writeArrayFieldStart("witness");
    for (Curve curve : claim.witness()) {
      json.writeStartArray();
      for (int k = 0; k < curve.levels(); k++) {
        writeLevel(json, curve.starts().get(k), curve.ends().get(k));
      }
      json.writeEndArray();
    }
    json.writeEndArray();
  }

  private static void writeLevel(JsonGenerator json, Vector start, Vector end) throws IOException {
    int[] indices =
        IntStream.range(0, start.size())
            .filter(i -> start.get(i) != 0 || end.get(i) != 0)
            .toArray();
    json.writeStartObject();
    json.writeFieldName("index");
    json.writeArray(indices, 0, indices.length);
    CertificateJson.write(json, "start", Arrays.stream(indices).mapToDouble(start::get).toArray());
    CertificateJson.write(json, "end", Arrays.stream(indices).mapToDouble(end::get).toArray());
    json.writeEndObject();
  }
}
