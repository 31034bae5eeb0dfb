package dev.corridor.formats;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.corridor.core.Effect;
import dev.corridor.core.InputException;
import dev.corridor.core.Interval;
import dev.corridor.core.Ranking;
import dev.corridor.core.Stop;
import dev.corridor.formats.internal.JsonValue;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The ranking file, which holds each parameter's band as a result. See docs/result-format.md. */
public final class RankingJson {
  private static final String FORMAT = "corridor-ranking";
  private static final int VERSION = 1;

  private RankingJson() {}

  /**
   * Writes a ranking, replacing the file in one step.
   *
   * @throws InputException if it cannot be written; an older file is then left as it was
   */
  public static void write(Ranking ranking, Path file) {
    ResultJson.writeAround(file, FORMAT, VERSION, json -> write(ranking, json));
  }

  private static void write(Ranking ranking, JsonGenerator json) throws IOException {
    json.writeNumberField("tolerance", ranking.tolerance());
    json.writeStringField("stop", ranking.stop().word());
    json.writeNumberField("seconds", ranking.seconds());
    if (ranking.base().isPresent()) {
      json.writeObjectFieldStart("base");
      json.writeNumberField("atLeast", ranking.base().get().from());
      json.writeNumberField("atMost", ranking.base().get().to());
      json.writeEndObject();
    }
    json.writeObjectFieldStart("options");
    for (Map.Entry<String, String> option : ranking.options().entrySet()) {
      json.writeStringField(option.getKey(), option.getValue());
    }
    json.writeEndObject();
    json.writeArrayFieldStart("bands");
    for (Effect effect : ranking.effects()) {
      ResultJson.embed(effect.band(), json);
    }
    json.writeEndArray();
  }

  /**
   * Reads a ranking. Its form is checked, and its bounds are taken on trust; the order follows from
   * them.
   *
   * @throws InputException naming the file, the line and the fault
   */
  public static Ranking read(Path file) {
    JsonValue root = ResultJson.parse(file);
    ResultReader.requireFormat(root, "ranking", FORMAT, VERSION);
    Set<String> names = new HashSet<>();
    List<Effect> effects =
        root.get("bands")
            .list(
                band -> {
                  Effect effect = Effect.of(ResultReader.read(band));
                  if (!names.add(effect.name())) {
                    throw band.fault("two bands are for the parameter \"" + effect.name() + "\"");
                  }
                  return effect;
                });
    if (effects.isEmpty()) {
      throw root.get("bands").fault("there is no band");
    }
    if (root.get("tolerance").number() < 0) {
      throw root.get("tolerance").fault("the tolerance is negative");
    }
    return new Ranking(
        effects,
        root.find("base").map(RankingJson::base),
        root.get("tolerance").number(),
        ResultReader.choice(root.get("stop"), List.of(Stop.values()), Stop::word),
        root.find("seconds").map(JsonValue::number).orElse(0.0),
        root.find("options").map(ResultReader::options).orElse(Map.of()));
  }

  /** Returns whether a file of JSON says that it holds a ranking, and not a result. */
  public static boolean isOne(Path file) {
    return ResultReader.hasFormat(ResultJson.parse(file), FORMAT);
  }

  private static Interval base(JsonValue base) {
    if (base.get("atLeast").number() > base.get("atMost").number()) {
      throw base.fault("\"atLeast\" is greater than \"atMost\"");
    }
    return new Interval(base.get("atLeast").number(), base.get("atMost").number());
  }
}
