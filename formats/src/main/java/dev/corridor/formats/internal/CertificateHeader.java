package dev.corridor.formats.internal;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.corridor.core.Fingerprint;
import dev.corridor.core.ParametricProgram;
import dev.corridor.core.Result;
import dev.corridor.solver.Limits;
import dev.corridor.solver.Sense;
import dev.corridor.solver.Vector;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A certificate's first line, which says what program its records speak of.
 *
 * @param limits those of the columns, which the certificates of earlier releases lack
 * @param allowsTrees whether the file has version 2. One without trees keeps version 1, which
 *     earlier releases read too.
 */
public record CertificateHeader(
    Fingerprint fingerprint,
    Sense sense,
    int rows,
    List<String> columnNames,
    Optional<Limits> limits,
    boolean allowsTrees) {
  private static final String FORMAT = "corridor-certificate";
  private static final int FIRST_VERSION = 1;
  private static final int TREE_VERSION = 2;

  public CertificateHeader {
    columnNames = List.copyOf(columnNames);
  }

  public static CertificateHeader of(ParametricProgram program) {
    return new CertificateHeader(
        Fingerprint.of(program),
        program.sense(),
        program.rows(),
        IntStream.range(0, program.columns()).mapToObj(program::columnName).toList(),
        Optional.of(program.base().columns()),
        false);
  }

  /** Returns what all certificates of one program share, whichever release wrote them. */
  public CertificateHeader withoutLimits() {
    return new CertificateHeader(fingerprint, sense, rows, columnNames, Optional.empty(), false);
  }

  public CertificateHeader allowingTrees(boolean allows) {
    return new CertificateHeader(fingerprint, sense, rows, columnNames, limits, allows);
  }

  /** Returns whether another header gives no other limits than this one. */
  public boolean agreesOnLimits(CertificateHeader other) {
    return limits.isEmpty()
        || other.limits.isEmpty()
        || (haveSameValues(limits.get().low(), other.limits.get().low())
            && haveSameValues(limits.get().high(), other.limits.get().high()));
  }

  /** Unlike equality, this takes 0 and −0 for the same, as a fingerprint does. */
  private static boolean haveSameValues(Vector first, Vector second) {
    return first.size() == second.size()
        && IntStream.range(0, first.size()).allMatch(j -> first.get(j) == second.get(j));
  }

  /** Returns whether a result speaks of the same program, as far as it says. */
  public boolean fits(Result result) {
    return sense == result.sense()
        && (result.fingerprint().equals(fingerprint)
            || result.fingerprint().equals(new Fingerprint("", "")));
  }

  public byte[] encode() {
    return CertificateJson.line(
        json -> {
          json.writeStringField("format", FORMAT);
          json.writeNumberField("version", allowsTrees ? TREE_VERSION : FIRST_VERSION);
          json.writeObjectFieldStart("fingerprint");
          json.writeStringField("model", fingerprint.model());
          json.writeStringField("delta", fingerprint.delta());
          json.writeEndObject();
          json.writeStringField("sense", CertificateJson.word(sense));
          json.writeNumberField("rows", rows);
          json.writeFieldName("columns");
          json.writeArray(columnNames.toArray(String[]::new), 0, columnNames.size());
          if (limits.isPresent()) {
            writeLimits(json, "low", limits.get().low());
            writeLimits(json, "high", limits.get().high());
          }
        });
  }

  private static void writeLimits(JsonGenerator json, String key, Vector limits)
      throws IOException {
    json.writeArrayFieldStart(key);
    for (double limit : limits.toArray()) {
      if (Double.isFinite(limit)) {
        json.writeNumber(limit);
      } else {
        json.writeNull();
      }
    }
    json.writeEndArray();
  }

  private static Vector readLimits(byte[] line, String key, int size, double none)
      throws IOException {
    double[] limits = new double[size];
    String expected = "a limit or null for each column in \"" + key + "\"";
    try (JsonParser json = CertificateJson.at(line, key)) {
      for (int j = 0; j < size; j++) {
        boolean isNone = json.nextToken() == JsonToken.VALUE_NULL;
        if (!isNone
            && !(json.currentToken().isNumeric() && Double.isFinite(json.getDoubleValue()))) {
          throw new IOException("expected " + expected);
        }
        limits[j] = isNone ? none : json.getDoubleValue();
      }
      json.nextToken();
      CertificateJson.expect(json, JsonToken.END_ARRAY, expected);
    }
    return Vector.of(limits);
  }

  static CertificateHeader decode(byte[] line) throws IOException {
    Map<String, String> fields = fields(line);
    int version = CertificateJson.count(fields, "version");
    if (version != FIRST_VERSION && version != TREE_VERSION) {
      throw new IOException(
          "the certificate has version "
              + version
              + ", and this Corridor reads versions 1 and 2"
              + (version > TREE_VERSION ? "; use a newer Corridor" : ""));
    }
    List<String> names = new ArrayList<>();
    try (JsonParser json = CertificateJson.at(line, "columns")) {
      while (json.nextToken() != JsonToken.END_ARRAY) {
        CertificateJson.expect(json, JsonToken.VALUE_STRING, "a column's name");
        names.add(json.getText());
      }
    }
    return new CertificateHeader(
        new Fingerprint(
            CertificateJson.text(fields, "fingerprint.model"),
            CertificateJson.text(fields, "fingerprint.delta")),
        CertificateJson.choice(fields, "sense", Sense.values()),
        CertificateJson.count(fields, "rows"),
        names,
        fields.containsKey("low")
            ? Optional.of(
                new Limits(
                    readLimits(line, "low", names.size(), Double.NEGATIVE_INFINITY),
                    readLimits(line, "high", names.size(), Double.POSITIVE_INFINITY)))
            : Optional.empty(),
        version == TREE_VERSION);
  }

  private static Map<String, String> fields(byte[] line) throws IOException {
    String refusal = "not a Corridor certificate";
    Map<String, String> fields;
    try {
      fields = CertificateJson.fields(line);
    } catch (IOException e) {
      throw new IOException(refusal, e);
    }
    if (!FORMAT.equals(fields.get("format"))) {
      throw new IOException(refusal);
    }
    return fields;
  }
}
