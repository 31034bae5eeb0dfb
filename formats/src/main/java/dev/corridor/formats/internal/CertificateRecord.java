package dev.corridor.formats.internal;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.corridor.core.InputException;
import dev.corridor.core.Interval;
import dev.corridor.core.Polynomial;
import dev.corridor.core.method.Claim;
import dev.corridor.core.method.Curve;
import dev.corridor.gate.Evidence;
import dev.corridor.gate.Statement;
import dev.corridor.solver.Tolerances;
import dev.corridor.solver.Vector;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** One claim as a line of a certificate. Its witness is decoded only when it is asked for. */
public final class CertificateRecord {
  private final byte[] line;
  private final String method;
  private final Optional<Interval> range;
  private final Statement statement;

  public CertificateRecord(byte[] line) throws IOException {
    this(line, CertificateJson.fields(line));
  }

  CertificateRecord(byte[] line, Map<String, String> fields) throws IOException {
    this.line = line;
    method = CertificateJson.text(fields, "method");
    range =
        fields.containsKey("range.from")
            ? Optional.of(interval(fields, "range."))
            : Optional.empty();
    Claim.Kind kind = CertificateJson.choice(fields, "kind", Claim.Kind.values());

    try (JsonParser witness = CertificateJson.at(line, "witness")) {
      statement =
          new Statement(
              kind,
              interval(fields, ""),
              kind.isBound() ? Optional.of(value(line)) : Optional.empty(),
              witness.nextToken() != JsonToken.END_ARRAY);
    }
  }

  private static Interval interval(Map<String, String> fields, String owner) throws IOException {
    try {
      return new Interval(
          CertificateJson.number(fields, owner + "from"),
          CertificateJson.number(fields, owner + "to"));
    } catch (InputException e) {
      throw new IOException(e.getMessage(), e);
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

  public byte[] line() {
    return line;
  }

  public Statement statement() {
    return statement;
  }

  Evidence evidence(CertificateHeader header) throws IOException {
    Claim.Kind kind = statement.kind();
    boolean primal = kind.isPrimal();
    List<Curve> witness = new ArrayList<>();
    try (JsonParser json = CertificateJson.at(line, "witness")) {
      while (json.nextToken() != JsonToken.END_ARRAY) {
        if (witness.size() == 2) {
          throw new IOException("a witness has more than two curves");
        }
        witness.add(curve(json, primal ? header.columnNames().size() : header.rows()));
      }
    }
    return new Evidence(
        new Claim(kind, statement.interval(), statement.value(), witness), method, range);
  }

  private static Curve curve(JsonParser json, int size) throws IOException {
    CertificateJson.expect(json, JsonToken.START_ARRAY, "a curve, which is a list of levels");
    List<Vector> starts = new ArrayList<>();
    List<Vector> ends = new ArrayList<>();
    while (json.nextToken() != JsonToken.END_ARRAY) {
      CertificateJson.expect(json, JsonToken.START_OBJECT, "a level, which is an object");
      if (starts.size() == Tolerances.MOST_LEVELS) {
        throw new Unpacked.TooLarge(
            "a witness has more levels than the limit of " + Tolerances.MOST_LEVELS);
      }
      Map<String, double[]> level = new HashMap<>();
      for (String key = json.nextFieldName(); key != null; key = json.nextFieldName()) {
        json.nextToken();
        level.put(
            key,
            CertificateJson.numbers(
                json, size, () -> new IOException("a level has more than " + size + " entries")));
      }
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
    double[] indices = level.get("index");
    double[] values = level.get(key);
    if (indices == null || values == null || indices.length != values.length) {
      throw new IOException("a level needs \"index\" and \"" + key + "\" of one length");
    }
    double[] dense = new double[size];
    int last = -1;
    for (int k = 0; k < indices.length; k++) {
      int index = (int) indices[k];
      if (index != indices[k] || index <= last || index >= size) {
        throw new IOException("a level's indices must rise, and stay below " + size);
      }
      dense[index] = values[k];
      last = index;
    }
    return Vector.of(dense);
  }

  public static byte[] encode(Evidence evidence) {
    Claim claim = evidence.claim();
    return CertificateJson.line(
        json -> {
          json.writeStringField("kind", CertificateJson.word(claim.kind()));
          json.writeNumberField("from", claim.interval().from());
          json.writeNumberField("to", claim.interval().to());
          json.writeStringField("method", evidence.method());
          if (evidence.range().isPresent()) {
            json.writeObjectFieldStart("range");
            json.writeNumberField("from", evidence.range().get().from());
            json.writeNumberField("to", evidence.range().get().to());
            json.writeEndObject();
          }
          if (claim.value().isPresent()) {
            write(json, "bernstein", claim.value().orElseThrow().bernstein());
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
        });
  }

  private static void writeLevel(JsonGenerator json, Vector start, Vector end) throws IOException {
    int[] indices =
        IntStream.range(0, start.size())
            .filter(i -> start.get(i) != 0 || end.get(i) != 0)
            .toArray();
    json.writeStartObject();
    json.writeFieldName("index");
    json.writeArray(indices, 0, indices.length);
    write(json, "start", Arrays.stream(indices).mapToDouble(start::get).toArray());
    write(json, "end", Arrays.stream(indices).mapToDouble(end::get).toArray());
    json.writeEndObject();
  }

  private static void write(JsonGenerator json, String key, double[] numbers) throws IOException {
    json.writeFieldName(key);
    json.writeArray(numbers, 0, numbers.length);
  }
}
