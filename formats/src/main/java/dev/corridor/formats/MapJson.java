package dev.corridor.formats;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.corridor.core.InputException;
import dev.corridor.core.Interval;
import dev.corridor.core.MapAxis;
import dev.corridor.core.ParameterMap;
import dev.corridor.core.ParameterPair;
import dev.corridor.core.Result;
import dev.corridor.core.Shape;
import dev.corridor.core.Side;
import dev.corridor.core.Slice;
import dev.corridor.core.Stats;
import dev.corridor.core.Stop;
import dev.corridor.formats.internal.JsonValue;
import dev.corridor.solver.Sense;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * The file of a {@link ParameterMap}, which holds each slice as a result. See
 * docs/result-format.md.
 */
public final class MapJson {
  private static final String FORMAT = "corridor-map";
  private static final int VERSION = 1;

  private MapJson() {}

  /**
   * Writes a map, replacing the file in one step.
   *
   * @throws InputException if it cannot be written; an older file is then left as it was
   */
  public static void write(ParameterMap map, Path file) {
    ResultJson.writeAround(file, FORMAT, VERSION, json -> write(map, json));
  }

  private static void write(ParameterMap map, JsonGenerator json) throws IOException {
    json.writeStringField("sense", ResultWriter.word(map.sense()));
    write("first", map.first(), json);
    write("second", map.second(), json);
    json.writeStringField("across", map.pair().isFirstAcross() ? "first" : "second");
    json.writeStringField("kind", map.pair().kind().word());
    json.writeStringField("shape", map.pair().shape().toString());
    json.writeNumberField("tolerance", map.tolerance());
    json.writeStringField("stop", map.run().stop().word());
    json.writeFieldName("assumptions");
    json.writeArray(map.assumptions().toArray(String[]::new), 0, map.assumptions().size());
    json.writeObjectFieldStart("options");
    for (Map.Entry<String, String> option : map.run().options().entrySet()) {
      json.writeStringField(option.getKey(), option.getValue());
    }
    json.writeEndObject();
    ResultWriter.stats(map.run().stats(), json);
    json.writeArrayFieldStart("slices");
    for (Slice slice : map.slices()) {
      write(slice, map.pair().tangentSide(map.sense()), json);
    }
    json.writeEndArray();
  }

  private static void write(String key, MapAxis axis, JsonGenerator json) throws IOException {
    json.writeObjectFieldStart(key);
    json.writeStringField("name", axis.name());
    write(axis.range(), json);
    json.writeEndObject();
  }

  private static void write(Interval interval, JsonGenerator json) throws IOException {
    json.writeNumberField("from", interval.from());
    json.writeNumberField("to", interval.to());
  }

  private static void write(Slice slice, Side side, JsonGenerator json) throws IOException {
    json.writeStartObject();
    json.writeNumberField("at", slice.at());
    json.writeFieldName("band");
    ResultJson.embed(slice.band(), json);
    json.writeArrayFieldStart("tangents");
    for (Slice.Tangent tangent : slice.tangents()) {
      json.writeStartObject();
      json.writeNumberField("piece", slice.band().pieces(side).indexOf(tangent.piece()));
      json.writeFieldName("bernstein");
      json.writeArray(tangent.slope().bernstein(), 0, tangent.slope().degree() + 1);
      json.writeNumberField("error", tangent.error());
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeArrayFieldStart("extensions");
    for (Slice.Extension extension : slice.extensions()) {
      json.writeStartObject();
      write(extension.interval(), json);
      json.writeBooleanField("toSmaller", extension.toSmaller());
      json.writeBooleanField("toLarger", extension.toLarger());
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  /** Returns whether a file of JSON says that it holds a map. */
  public static boolean isOne(Path file) {
    return ResultReader.hasFormat(ResultJson.parse(file), FORMAT);
  }

  /**
   * Reads a map. Its form is checked, and its bounds are taken on trust.
   *
   * @throws InputException naming the file, the line and the fault
   */
  public static ParameterMap read(Path file) {
    JsonValue root = ResultJson.parse(file);
    ResultReader.requireFormat(root, "map", FORMAT, VERSION);
    Sense sense =
        ResultReader.choice(root.get("sense"), List.of(Sense.values()), ResultWriter::word);
    ParameterPair pair = pair(root);
    List<Slice> slices = root.get("slices").list(one -> slice(one, pair.tangentSide(sense)));
    ParameterMap.Run run =
        new ParameterMap.Run(
            size(root.get("tolerance")),
            ResultReader.choice(root.get("stop"), List.of(Stop.values()), Stop::word),
            root.find("stats").map(ResultReader::stats).orElse(Stats.NONE),
            root.get("assumptions").list(JsonValue::text),
            root.find("options").map(ResultReader::options).orElse(Map.of()));
    return root.get("slices").making(() -> new ParameterMap(pair, sense, slices, run));
  }

  private static ParameterPair pair(JsonValue root) {
    MapAxis first = axis(root.get("first"));
    MapAxis second = axis(root.get("second"));
    boolean isFirstAcross =
        ResultReader.choice(
            root.get("across"), List.of(true, false), is -> is ? "first" : "second");
    ParameterPair.Kind kind =
        ResultReader.choice(
            root.get("kind"), List.of(ParameterPair.Kind.values()), ParameterPair.Kind::word);
    String shape = root.get("shape").text();
    return root.get("shape")
        .making(() -> new ParameterPair(first, second, isFirstAcross, kind, Shape.parse(shape)));
  }

  private static MapAxis axis(JsonValue axis) {
    String name = axis.get("name").text();
    Interval range = ResultReader.interval(axis);
    return axis.making(() -> new MapAxis(name, range));
  }

  private static double size(JsonValue value) {
    if (value.number() < 0) {
      throw value.fault("\"" + value.key() + "\" is negative");
    }
    return value.number();
  }

  private static Slice slice(JsonValue slice, Side side) {
    Result band = ResultReader.read(slice.get("band"));
    return new Slice(
        slice.get("at").number() + 0.0,
        band,
        slice
            .get("tangents")
            .list(
                one ->
                    new Slice.Tangent(
                        ResultReader.numbered(one, band.pieces(side)),
                        ResultReader.polynomial(one),
                        size(one.get("error")))),
        slice
            .get("extensions")
            .list(
                one ->
                    new Slice.Extension(
                        ResultReader.interval(one),
                        one.get("toSmaller").truth(),
                        one.get("toLarger").truth())));
  }
}
