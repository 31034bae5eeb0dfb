package dev.corridor.formats.internal;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.io.JsonEOFException;
import dev.corridor.core.InputException;
import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.zip.ZipException;

/**
 * A JSON value that knows its file, key and line, so that a fault can name them. Jackson's own tree
 * has no lines, and its mapper is slow to start.
 */
public final class JsonValue {
  private final Path file;
  private final String key;
  private final int line;
  private final JsonToken kind;
  private String text = "";
  private List<JsonValue> children = List.of();

  private JsonValue(Path file, String key, JsonParser parser, Map<String, ListLimit> limits)
      throws IOException {
    this.file = file;
    this.key = key;
    line = parser.currentTokenLocation().getLineNr();
    kind = parser.currentToken();
    if (kind.isStructStart()) {
      children = new ArrayList<>();
      ListLimit limit = limits.get(key);
      for (JsonToken token = parser.nextToken(); !token.isStructEnd(); token = parser.nextToken()) {
        if (token != JsonToken.FIELD_NAME) {
          children.add(
              new JsonValue(
                  file,
                  kind == JsonToken.START_OBJECT ? parser.currentName() : key,
                  parser,
                  limits));
          if (limit != null && children.size() > limit.entries()) {
            throw fault(limit.cause());
          }
        }
      }
    } else {
      text = parser.getText();
    }
  }

  /** The most entries of the lists under one key, and the cause to give past that. */
  public record ListLimit(int entries, String cause) {}

  /** A stream whose lines are no longer than a model's may be. */
  private static final class ShortLines extends FilterInputStream {
    private long length;

    ShortLines(InputStream in) {
      super(in);
    }

    @Override
    public int read(byte[] buffer, int offset, int count) throws IOException {
      int read = in.read(buffer, offset, count);
      for (int k = offset; k < offset + read; k++) {
        length = buffer[k] == '\n' || buffer[k] == '\r' ? 0 : length + 1;
      }
      if (length > Unpacked.MAX_LINE) {
        throw new Unpacked.TooLarge(Unpacked.tooLong(Unpacked.MAX_LINE));
      }
      return read;
    }
  }

  /** Reads a file that holds one value, in UTF-8, UTF-16 or UTF-32, plain or packed with gzip. */
  public static JsonValue read(Path file, Map<String, ListLimit> limits) {
    JsonFactory factory =
        JsonFactory.builder().enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION).build();
    try (InputStream raw = Files.newInputStream(file);
        InputStream in = new ShortLines(Unpacked.of(raw, Files.size(file)));
        JsonParser parser = factory.createParser(in)) {
      return whole(file, parser, limits);
    } catch (EOFException | ZipException e) {
      throw new InputException(file + ": the gzip data is damaged or cut short", e);
    } catch (OutOfMemoryError e) {
      throw InputException.outOfMemory(file + ": the input", e);
    } catch (IOException e) {
      throw new InputException(file + ": cannot read: " + FileFaults.reason(e), e);
    }
  }

  private static JsonValue whole(Path file, JsonParser parser, Map<String, ListLimit> limits)
      throws IOException {
    try {
      if (parser.nextToken() == null) {
        throw fault(file, 1, "the file is empty");
      }
      JsonValue root = new JsonValue(file, "", parser, limits);
      if (parser.nextToken() != null) {
        throw fault(
            file, parser.currentLocation().getLineNr(), "text follows the end of the JSON value");
      }
      return root;
    } catch (Unpacked.TooLarge e) {
      throw fault(file, parser.currentLocation().getLineNr(), String.valueOf(e.getMessage()));
    } catch (JsonProcessingException e) {
      String message = e.getOriginalMessage();
      boolean cut = e instanceof JsonEOFException || message.startsWith("Unexpected end-of-input");
      // The tail of Jackson's message is advice on configuring Jackson.
      String cause =
          message.replaceFirst("(?s)(: enable `|: was expecting| \\(for |, from `).*", "");
      throw fault(
          file,
          parser.currentLocation().getLineNr(),
          cut ? "the file is cut short" : "not valid JSON: " + cause);
    }
  }

  /** Returns the exception for a fault in this value. */
  public InputException fault(String cause) {
    return fault(file, line, cause);
  }

  /** Makes something of this value, and reports its refusal as a fault here. */
  public <T> T making(Supplier<T> maker) {
    try {
      return maker.get();
    } catch (InputException e) {
      throw fault(String.valueOf(e.getMessage()));
    }
  }

  private static InputException fault(Path file, int line, String cause) {
    return new InputException(file + ":" + line + ": " + cause.replaceAll("\\p{Cc}|\\R", " "));
  }

  private void require(boolean holds, String what) {
    if (!holds) {
      throw fault("expected " + what + (key.isEmpty() ? "" : " in \"" + key + "\""));
    }
  }

  /** Returns the key that this value, or the list that holds it, stands under. */
  public String key() {
    return key;
  }

  /** Returns the members of an object. */
  public List<JsonValue> members() {
    require(kind == JsonToken.START_OBJECT, "an object");
    return Collections.unmodifiableList(children);
  }

  /** Returns a member that may be absent. */
  public Optional<JsonValue> find(String name) {
    for (JsonValue member : members()) {
      if (member.key.equals(name)) {
        return Optional.of(member);
      }
    }
    return Optional.empty();
  }

  /** Returns a member that must be there. */
  public JsonValue get(String name) {
    return find(name).orElseThrow(() -> fault("the key \"" + name + "\" is missing"));
  }

  /** Returns the entries of a list, each read by a function. */
  public <T> List<T> list(Function<JsonValue, T> entry) {
    require(kind == JsonToken.START_ARRAY, "a list");
    return children.stream().map(entry).toList();
  }

  public String text() {
    require(kind == JsonToken.VALUE_STRING, "text");
    return text;
  }

  /** Returns text, a number or a truth value as it is written, and nothing for anything else. */
  public Optional<String> scalar() {
    return kind.isStructStart() || kind == JsonToken.VALUE_NULL
        ? Optional.empty()
        : Optional.of(text);
  }

  public boolean truth() {
    require(kind.isBoolean(), "true or false");
    return kind == JsonToken.VALUE_TRUE;
  }

  public double number() {
    double value = kind.isNumeric() ? Double.parseDouble(text) : Double.NaN;
    require(Double.isFinite(value), "a finite number");
    return value;
  }

  /** Returns a number, for which null stands for +∞. */
  public double numberOrInfinity() {
    return kind == JsonToken.VALUE_NULL ? Double.POSITIVE_INFINITY : number();
  }

  public long count() {
    double value = number();
    require(value >= 0 && value == Math.rint(value), "a whole number that is not negative");
    return (long) value;
  }
}
