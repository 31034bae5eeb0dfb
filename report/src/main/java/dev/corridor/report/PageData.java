package dev.corridor.report;

import static java.lang.Double.POSITIVE_INFINITY;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import dev.corridor.core.Band;
import dev.corridor.core.Interval;
import dev.corridor.core.Piece;
import dev.corridor.core.Result;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The JSON that the page's scripts draw from. band.js documents its rows. */
final class PageData {
  private PageData() {}

  static String of(Scene scene) {
    return json(members(scene));
  }

  /** Returns what band.js makes a band of. */
  static Map<String, Object> members(Scene scene) {
    Result result = scene.result();
    List<String> methods = scene.methods();
    Map<Piece, Integer> numbers = new LinkedHashMap<>();
    Map<String, Object> data = new LinkedHashMap<>();
    data.put("parameter", Markup.oneLine(result.parameter()));
    data.put("valueLabel", scene.valueLabel());
    data.put("infeasibleValue", result.sense().sign() * POSITIVE_INFINITY);
    data.put("range", List.of(result.range().from(), result.range().to()));
    data.put("tolerance", result.tolerance());
    scene.threshold().ifPresent(threshold -> data.put("threshold", threshold.value()));
    data.put("methods", methods);
    data.put("cells", rows(scene.cells(), cell -> cell(cell, numbers)));
    data.put("spots", rows(scene.spots(), cell -> cell(cell, numbers)));
    data.put(
        "pieces",
        rows(
            numbers.keySet(),
            piece ->
                row(
                    piece.interval(),
                    methods.indexOf(piece.method()),
                    piece.witnessed() ? 1 : 0,
                    piece.polynomial().bernstein())));
    data.put("marks", rows(scene.marks(), mark -> row(mark.place(), mark.kind().words())));
    data.put("jumps", rows(scene.jumps(), jump -> row(jump.place(), jump.before(), jump.after())));
    data.put("points", rows(result.points(), point -> List.of(point.lambda(), point.value())));
    data.put(
        "history",
        rows(
            result.history(),
            moment -> List.of(moment.seconds(), moment.largestGap(), moment.medianGap())));
    return data;
  }

  /** Returns maps, lists, texts and numbers as JSON that can stand in a script element. */
  static String json(Map<String, Object> data) {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = new JsonFactory().createGenerator(text)) {
      write(json, data);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    // Without a "<", no name can end the script element that holds this.
    return text.toString().replace("<", "\\u003c");
  }

  private static List<Object> cell(Band.Cell cell, Map<Piece, Integer> numbers) {
    return row(
        cell.interval(),
        number(cell.lower(), numbers),
        number(cell.upper(), numbers),
        cell.infinite());
  }

  private static int number(@Nullable Piece piece, Map<Piece, Integer> numbers) {
    return piece == null ? -1 : numbers.computeIfAbsent(piece, absent -> numbers.size());
  }

  private static <T> List<List<Object>> rows(Collection<T> values, Function<T, List<Object>> row) {
    return values.stream().map(row).toList();
  }

  private static List<Object> row(Interval place, Object... rest) {
    List<Object> row = new ArrayList<>(List.of(place.from(), place.to()));
    Collections.addAll(row, rest);
    return row;
  }

  private static void write(JsonGenerator json, Object value) throws IOException {
    if (value instanceof Map<?, ?> map) {
      json.writeStartObject();
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        json.writeFieldName(entry.getKey().toString());
        write(json, entry.getValue());
      }
      json.writeEndObject();
    } else if (value instanceof List<?> list) {
      json.writeStartArray();
      for (Object entry : list) {
        write(json, entry);
      }
      json.writeEndArray();
    } else if (value instanceof double[] array) {
      json.writeArray(array, 0, array.length);
    } else if (value instanceof Double number && number.isInfinite()) {
      // JSON.parse reads a number that overflows as an infinity.
      json.writeNumber(number > 0 ? "1e999" : "-1e999");
    } else {
      json.writeObject(value);
    }
  }
}
