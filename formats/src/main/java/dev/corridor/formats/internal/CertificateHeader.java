package dev.corridor.formats.internal;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.corridor.core.Fingerprint;
import dev.corridor.core.ParametricProgram;
import dev.corridor.core.Result;
import dev.corridor.solver.Sense;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** A certificate's first line, which says what program its records speak of. */
public record CertificateHeader(
    Fingerprint fingerprint, Sense sense, int rows, List<String> columnNames) {
  private static final String FORMAT = "corridor-certificate";
  private static final int VERSION = 1;

  public CertificateHeader {
    columnNames = List.copyOf(columnNames);
  }

  public static CertificateHeader of(ParametricProgram program) {
    return new CertificateHeader(
        Fingerprint.of(program),
        program.sense(),
        program.rows(),
        IntStream.range(0, program.columns()).mapToObj(program::columnName).toList());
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
          json.writeNumberField("version", VERSION);
          json.writeObjectFieldStart("fingerprint");
          json.writeStringField("model", fingerprint.model());
          json.writeStringField("delta", fingerprint.delta());
          json.writeEndObject();
          json.writeStringField("sense", CertificateJson.word(sense));
          json.writeNumberField("rows", rows);
          json.writeFieldName("columns");
          json.writeArray(columnNames.toArray(String[]::new), 0, columnNames.size());
        });
  }

  static CertificateHeader decode(byte[] line) throws IOException {
    Map<String, String> fields = fields(line);
    int version = CertificateJson.count(fields, "version");
    if (version != VERSION) {
      throw new IOException(
          "the certificate has version "
              + version
              + ", and this Corridor reads version "
              + VERSION
              + (version > VERSION ? "; use a newer Corridor" : ""));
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
        names);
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
