package dev.corridor.formats.internal;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.StreamWriteFeature;
import dev.corridor.core.InputException;
import dev.corridor.core.Interval;
import dev.corridor.solver.SparseVector;
import dev.corridor.solver.Tolerances;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;

/** One line of a certificate as JSON. A fault is an IOException whose message is the cause. */
final class CertificateJson {
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
          .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
          .build();

  @FunctionalInterface
  interface Members {
    void writeTo(JsonGenerator json) throws IOException;
  }

  private CertificateJson() {}

  /** Returns an object as one line of UTF-8, without its line end. */
  static byte[] line(Members members) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (JsonGenerator json = FACTORY.createGenerator(bytes)) {
      json.writeStartObject();
      members.writeTo(json);
      json.writeEndObject();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  /**
   * Returns the members of a line as text, those of an inner object under "outer.inner". A list is
   * passed over, and stands as "[".
   */
  static Map<String, String> fields(byte[] line) throws IOException {
    Map<String, String> fields = new HashMap<>();
    try (JsonParser json = FACTORY.createParser(line)) {
      json.nextToken();
      expect(json, JsonToken.START_OBJECT, "an object");
      collect(json, "", fields);
      if (json.nextToken() != null) {
        throw new IOException("text follows the end of the object");
      }
    }
    return fields;
  }

  private static void collect(JsonParser json, String prefix, Map<String, String> fields)
      throws IOException {
    for (String key = json.nextFieldName(); key != null; key = json.nextFieldName()) {
      if (json.nextToken() == JsonToken.START_OBJECT) {
        collect(json, prefix + key + ".", fields);
      } else {
        fields.put(prefix + key, json.getText());
        json.skipChildren();
      }
    }
  }

  /** Returns a parser that stands at the start of the list under a key. */
  static JsonParser at(byte[] line, String key) throws IOException {
    JsonParser json = FACTORY.createParser(line);
    json.nextToken();
    for (String name = json.nextFieldName(); name != null; name = json.nextFieldName()) {
      if (json.nextToken() == JsonToken.START_ARRAY && name.equals(key)) {
        return json;
      }
      json.skipChildren();
    }
    json.close();
    throw new IOException("expected a list in \"" + key + "\"");
  }

  static void expect(JsonParser json, JsonToken token, String what) throws IOException {
    if (json.currentToken() != token) {
      throw new IOException("expected " + what);
    }
  }

  /** Reads the list of finite numbers that the parser stands at the start of. */
  static double[] numbers(JsonParser json, int most, Supplier<IOException> tooMany)
      throws IOException {
    expect(json, JsonToken.START_ARRAY, "a list of numbers");
    DoubleStream.Builder numbers = DoubleStream.builder();
    for (int count = 0; json.nextToken() != JsonToken.END_ARRAY; count++) {
      if (count == most) {
        throw tooMany.get();
      }
      if (!json.currentToken().isNumeric() || !Double.isFinite(json.getDoubleValue())) {
        throw new IOException("expected a finite number");
      }
      numbers.add(json.getDoubleValue());
    }
    return numbers.build().toArray();
  }

  /** Reads the object of lists that the parser stands at the start of. */
  static Map<String, double[]> lists(JsonParser json, int most) throws IOException {
    expect(json, JsonToken.START_OBJECT, "a level, which is an object");
    Map<String, double[]> lists = new HashMap<>();
    for (String key = json.nextFieldName(); key != null; key = json.nextFieldName()) {
      json.nextToken();
      lists.put(
          key,
          numbers(json, most, () -> new IOException("a level has more than " + most + " entries")));
    }
    return lists;
  }

  /** Returns the values under a key, at the places under "index". */
  static SparseVector sparse(Map<String, double[]> lists, String key, int size) throws IOException {
    double[] places = lists.get("index");
    double[] values = lists.get(key);
    if (places == null || values == null || places.length != values.length) {
      throw new IOException("a level needs \"index\" and \"" + key + "\" of one length");
    }
    int[] indices = new int[places.length];
    for (int k = 0; k < indices.length; k++) {
      indices[k] = (int) places[k];
      if (indices[k] != places[k]
          || indices[k] <= (k == 0 ? -1 : indices[k - 1])
          || indices[k] >= size) {
        throw new IOException("a level's indices must rise, and stay below " + size);
      }
    }
    return SparseVector.of(indices, values);
  }

  static void requireRoomForLevel(int levelsSoFar) throws IOException {
    if (levelsSoFar == Tolerances.MOST_LEVELS) {
      throw new Unpacked.TooLarge(
          "a witness has more levels than the limit of " + Tolerances.MOST_LEVELS);
    }
  }

  static void write(JsonGenerator json, String key, double[] numbers) throws IOException {
    json.writeFieldName(key);
    json.writeArray(numbers, 0, numbers.length);
  }

  /** Returns the interval under the keys "from" and "to", after a prefix. */
  static Interval interval(Map<String, String> fields, String owner) throws IOException {
    try {
      return new Interval(number(fields, owner + "from"), number(fields, owner + "to"));
    } catch (InputException e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  static String text(Map<String, String> fields, String key) throws IOException {
    String text = fields.get(key);
    if (text == null) {
      throw new IOException("the key \"" + key + "\" is missing");
    }
    return text;
  }

  static double number(Map<String, String> fields, String key) throws IOException {
    try {
      return Double.parseDouble(text(fields, key));
    } catch (NumberFormatException e) {
      throw new IOException("expected a number in \"" + key + "\"", e);
    }
  }

  static int count(Map<String, String> fields, String key) throws IOException {
    double number = number(fields, key);
    if (number < 0 || number != (int) number) {
      throw new IOException("expected a whole number in \"" + key + "\"");
    }
    return (int) number;
  }

  static <E extends Enum<E>> E choice(Map<String, String> fields, String key, E[] choices)
      throws IOException {
    String text = text(fields, key);
    return Arrays.stream(choices)
        .filter(choice -> word(choice).equals(text))
        .findFirst()
        .orElseThrow(() -> new IOException("unknown value in \"" + key + "\""));
  }

  static String word(Enum<?> choice) {
    return choice.name().toLowerCase(Locale.ROOT);
  }
}
