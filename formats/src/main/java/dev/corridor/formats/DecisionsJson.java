package dev.corridor.formats;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.corridor.core.Budget;
import dev.corridor.core.Decision;
import dev.corridor.core.Decisions;
import dev.corridor.core.Edge;
import dev.corridor.core.InputException;
import dev.corridor.core.Piece;
import dev.corridor.core.Quantity;
import dev.corridor.core.Result;
import dev.corridor.core.Side;
import dev.corridor.core.Slack;
import dev.corridor.core.Stats;
import dev.corridor.core.Stop;
import dev.corridor.formats.internal.JsonValue;
import dev.corridor.solver.Sense;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * The file of {@link Decisions}, which holds the band on f and each other band as a result. See
 * docs/result-format.md.
 */
public final class DecisionsJson {
  private static final String FORMAT = "corridor-decisions";
  private static final int VERSION = 1;

  private DecisionsJson() {}

  /**
   * Writes decisions, replacing the file in one step.
   *
   * @throws InputException if it cannot be written; an older file is then left as it was
   */
  public static void write(Decisions decisions, Path file) {
    ResultJson.writeAround(file, FORMAT, VERSION, json -> write(decisions, json));
  }

  private static void write(Decisions decisions, JsonGenerator json) throws IOException {
    json.writeStringField("stop", decisions.stop().word());
    json.writeNumberField(
        decisions.slack().isRelative() ? "slack" : "absSlack", decisions.slack().amount());
    ResultWriter.stats(decisions.stats(), json);
    json.writeFieldName("optimum");
    ResultJson.embed(decisions.optimum(), json);
    json.writeArrayFieldStart("quantities");
    for (Decision decision : decisions.decisions()) {
      write(decision.grounds(), decisions.optimum(), json);
    }
    json.writeEndArray();
  }

  private static List<Piece> solutions(Result optimum) {
    return optimum.pieces(optimum.sense() == Sense.MIN ? Side.UPPER : Side.LOWER);
  }

  private static void write(Decision.Grounds grounds, Result optimum, JsonGenerator json)
      throws IOException {
    json.writeStartObject();
    json.writeStringField("name", grounds.quantity().name());
    write("columns", grounds.quantity().columns(), json);
    write("rows", grounds.quantity().rows(), json);
    json.writeBooleanField("whole", grounds.isWhole());
    if (Double.isFinite(grounds.floor())) {
      json.writeNumberField("floor", grounds.floor());
    }
    if (Double.isFinite(grounds.ceiling())) {
      json.writeNumberField("ceiling", grounds.ceiling());
    }
    json.writeNumberField("tolerance", grounds.tolerance());
    writePlans(grounds.plans(), optimum, json);
    for (Sense direction : Sense.values()) {
      json.writeObjectFieldStart(key(direction));
      write("outer", grounds.edge(direction).outer(), json);
      write("inner", grounds.edge(direction).inner(), json);
      writeCapped(grounds.edge(direction).capped(), json);
      json.writeEndObject();
    }
    json.writeEndObject();
  }

  private static void writePlans(List<Decision.Plan> plans, Result band, JsonGenerator json)
      throws IOException {
    Map<Piece, Integer> numbers = new HashMap<>();
    List<Piece> solutions = solutions(band);
    for (int k = 0; k < solutions.size(); k++) {
      numbers.put(solutions.get(k), k);
    }
    json.writeArrayFieldStart("plans");
    for (Decision.Plan plan : plans) {
      json.writeStartObject();
      json.writeNumberField("piece", Objects.requireNonNull(numbers.get(plan.objective())));
      write("bernstein", plan.value().bernstein(), json);
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private static void writeCapped(List<Edge.Capped> parts, JsonGenerator json) throws IOException {
    json.writeArrayFieldStart("capped");
    for (Edge.Capped part : parts) {
      json.writeStartObject();
      json.writeNumberField("start", part.start());
      json.writeNumberField("end", part.end());
      json.writeFieldName("band");
      ResultJson.embed(part.band(), json);
      writePlans(part.plans(), part.band(), json);
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private static String key(Sense direction) {
    return direction == Sense.MIN ? "least" : "most";
  }

  private static void write(String key, Map<String, Double> weights, JsonGenerator json)
      throws IOException {
    json.writeArrayFieldStart(key);
    for (Map.Entry<String, Double> weight : weights.entrySet()) {
      json.writeStartObject();
      json.writeStringField("name", weight.getKey());
      json.writeNumberField("weight", weight.getValue());
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private static void write(String key, double[] numbers, JsonGenerator json) throws IOException {
    json.writeFieldName(key);
    json.writeArray(numbers, 0, numbers.length);
  }

  private static void write(String key, List<Edge.Part> parts, JsonGenerator json)
      throws IOException {
    json.writeArrayFieldStart(key);
    for (Edge.Part part : parts) {
      json.writeStartObject();
      write("lambdas", part.budget().lambdas().stream().mapToDouble(x -> x).toArray(), json);
      write("budgets", part.budget().values().stream().mapToDouble(x -> x).toArray(), json);
      json.writeFieldName("band");
      ResultJson.embed(part.band(), json);
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  /** Returns whether a file of JSON says that it holds decisions. */
  public static boolean isOne(Path file) {
    return ResultReader.hasFormat(ResultJson.parse(file), FORMAT);
  }

  /**
   * Reads decisions. Their form is checked, and their bounds are taken on trust.
   *
   * @throws InputException naming the file, the line and the fault
   */
  public static Decisions read(Path file) {
    JsonValue root = ResultJson.parse(file);
    ResultReader.requireFormat(root, "decisions", FORMAT, VERSION);
    Result optimum = ResultReader.read(root.get("optimum"));
    boolean isRelative = root.find("absSlack").isEmpty();
    if (!isRelative && root.find("slack").isPresent()) {
      throw root.get("slack").fault("there is both \"slack\" and \"absSlack\"");
    }
    JsonValue amount = root.get(isRelative ? "slack" : "absSlack");
    double number = amount.number();
    Slack slack = amount.making(() -> new Slack(number, isRelative));
    Set<String> names = new HashSet<>();
    List<Decision> decisions =
        root.get("quantities")
            .list(
                quantity -> {
                  if (!names.add(quantity.get("name").text())) {
                    throw quantity.get("name").fault("two quantities have this name");
                  }
                  return new Decision(optimum, slack, grounds(quantity, optimum));
                });
    if (decisions.isEmpty()) {
      throw root.get("quantities").fault("there is no quantity");
    }
    return new Decisions(
        optimum,
        slack,
        decisions,
        ResultReader.choice(root.get("stop"), List.of(Stop.values()), Stop::word),
        root.find("stats").map(ResultReader::stats).orElse(Stats.NONE));
  }

  private static Decision.Grounds grounds(JsonValue stored, Result optimum) {
    String name = stored.get("name").text();
    Map<String, Double> columns = weights(stored.get("columns"));
    Map<String, Double> rows = weights(stored.get("rows"));
    if (stored.get("tolerance").number() < 0) {
      throw stored.get("tolerance").fault("the tolerance is negative");
    }
    return new Decision.Grounds(
        stored.making(() -> new Quantity(name, columns, rows)),
        stored.get("whole").truth(),
        stored.find("floor").map(JsonValue::number).orElse(Double.NEGATIVE_INFINITY),
        stored.find("ceiling").map(JsonValue::number).orElse(Double.POSITIVE_INFINITY),
        stored.get("tolerance").number(),
        stored.get("plans").list(plan -> plan(plan, solutions(optimum))),
        edge(stored, Sense.MIN, optimum),
        edge(stored, Sense.MAX, optimum));
  }

  private static Map<String, Double> weights(JsonValue list) {
    Map<String, Double> weights = new LinkedHashMap<>();
    for (JsonValue entry : list.list(one -> one)) {
      if (weights.put(entry.get("name").text(), entry.get("weight").number()) != null) {
        throw entry.fault("a name has two weights");
      }
    }
    return weights;
  }

  private static Decision.Plan plan(JsonValue plan, List<Piece> solutions) {
    return new Decision.Plan(ResultReader.numbered(plan, solutions), ResultReader.polynomial(plan));
  }

  private static Edge edge(JsonValue quantity, Sense direction, Result optimum) {
    JsonValue edge = quantity.get(key(direction));
    return new Edge(
        edge.get("outer").list(part -> part(part, direction, optimum)),
        edge.get("inner").list(part -> part(part, direction, optimum)),
        edge.get("capped").list(part -> capped(part, optimum)));
  }

  private static Edge.Capped capped(JsonValue part, Result optimum) {
    Result band = band(part, optimum.sense(), optimum);
    return new Edge.Capped(
        part.get("start").number(),
        part.get("end").number(),
        band,
        part.get("plans").list(plan -> plan(plan, solutions(band))));
  }

  private static Result band(JsonValue part, Sense sense, Result optimum) {
    Result band = ResultReader.read(part.get("band"));
    if (band.sense() != sense || !optimum.range().contains(band.range())) {
      throw part.get("band").fault("the band has the wrong sense, or lies outside the range");
    }
    return band;
  }

  private static Edge.Part part(JsonValue part, Sense direction, Result optimum) {
    List<Double> lambdas = part.get("lambdas").list(JsonValue::number);
    List<Double> values = part.get("budgets").list(JsonValue::number);
    Result band = band(part, direction, optimum);
    return part.making(() -> new Edge.Part(new Budget(lambdas, values), band));
  }
}
