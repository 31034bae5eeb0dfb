package dev.corridor.cli.internal;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.io.JsonStringEncoder;
import dev.corridor.core.InputException;
import dev.corridor.core.Interval;
import dev.corridor.formats.BandCsv;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * One JSON object for a program to read, on one line. Infinities are the texts "inf" and "-inf",
 * and NaN is null.
 */
final class Json {
  private final Map<String, Object> members = new LinkedHashMap<>();

  /** Adds text, a number, an interval, another object, or a list of those. */
  Json with(String key, Object value) {
    members.put(key, value);
    return this;
  }

  /** Adds the members of another object. */
  Json and(Json other) {
    members.putAll(other.members);
    return this;
  }

  static Json of(Interval interval) {
    return new Json().with("from", interval.from()).with("to", interval.to());
  }

  /** Reads a line that holds a list of texts. */
  static List<String> readTexts(String line) {
    try (JsonParser parser = new JsonFactory().createParser(line)) {
      List<String> texts = new ArrayList<>();
      if (parser.nextToken() == JsonToken.START_ARRAY) {
        while (parser.nextToken() == JsonToken.VALUE_STRING) {
          texts.add(parser.getText());
        }
        if (parser.currentToken() == JsonToken.END_ARRAY && parser.nextToken() == null) {
          return texts;
        }
      }
      throw new InputException("it is not a JSON list of texts");
    } catch (IOException e) {
      throw new InputException("it is not JSON", e);
    }
  }

  @Override
  public String toString() {
    StringBuilder line = new StringBuilder();
    write(this, line);
    return line.toString();
  }

  private static void write(Object value, StringBuilder line) {
    if (value instanceof Json object) {
      String separator = "";
      line.append('{');
      for (Map.Entry<String, Object> member : object.members.entrySet()) {
        write(member.getKey(), line.append(separator));
        write(member.getValue(), line.append(": "));
        separator = ", ";
      }
      line.append('}');
    } else if (value instanceof List<?> list) {
      line.append('[');
      for (int k = 0; k < list.size(); k++) {
        write(list.get(k), line.append(k == 0 ? "" : ", "));
      }
      line.append(']');
    } else if (value instanceof Interval interval) {
      write(of(interval), line);
    } else if (value instanceof Double number && number.isInfinite()) {
      write(BandCsv.number(number), line);
    } else if (value instanceof Double number) {
      line.append(number.isNaN() ? "null" : BandCsv.number(number));
    } else if (value instanceof Number || value instanceof Boolean) {
      line.append(value);
    } else {
      JsonStringEncoder.getInstance().quoteAsString((String) value, line.append('"'));
      line.append('"');
    }
  }
}
