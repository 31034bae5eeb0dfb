package dev.corridor.formats;

import dev.corridor.core.Fingerprint;
import dev.corridor.core.Interval;
import dev.corridor.core.Piece;
import dev.corridor.core.Point;
import dev.corridor.core.Polynomial;
import dev.corridor.core.Progress;
import dev.corridor.core.Result;
import dev.corridor.core.Side;
import dev.corridor.core.Stats;
import dev.corridor.core.Stop;
import dev.corridor.formats.internal.JsonValue;
import dev.corridor.solver.Sense;
import dev.corridor.solver.Status;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** Turns a result file's JSON into a result. Open stretches and jumps follow from the band. */
final class ResultReader {
  private final Sense sense;
  private final Interval range;

  private ResultReader(JsonValue root) {
    sense = choice(root.get("sense"), List.of(Sense.values()), ResultWriter::word);
    range = interval(root);
  }

  static Result read(JsonValue root) {
    requireFormat(root, "result", ResultJson.FORMAT, ResultJson.VERSION);
    Result.Builder result = new ResultReader(root).band(root);
    root.find("stats").map(ResultReader::stats).ifPresent(result::stats);
    root.find("history").ifPresent(list -> result.history(list.list(ResultReader::progress)));
    root.find("notes").ifPresent(list -> result.notes(list.list(JsonValue::text)));
    root.find("assumptions").ifPresent(list -> result.assumptions(list.list(JsonValue::text)));
    root.find("fingerprint")
        .ifPresent(
            both ->
                result.fingerprint(
                    new Fingerprint(both.get("model").text(), both.get("delta").text())));
    root.find("parameter").map(JsonValue::text).ifPresent(result::parameter);
    root.find("options").map(ResultReader::options).ifPresent(result::options);
    return result.build();
  }

  static boolean hasFormat(JsonValue root, String format) {
    return root.find("format").flatMap(JsonValue::scalar).equals(Optional.of(format));
  }

  static void requireFormat(JsonValue root, String kind, String format, int known) {
    if (!hasFormat(root, format)) {
      String cause =
          Stream.of("result", "ranking", "decisions", "map")
              .filter(other -> hasFormat(root, "corridor-" + other))
              .map(other -> "it is a " + other + " file, which is of no use here")
              .findFirst()
              .orElse("\"format\" must be \"" + format + "\"");
      throw root.find("format").orElse(root).fault("not a " + kind + " file: " + cause);
    }
    JsonValue version = root.get("version");
    if (version.count() != known) {
      throw version.fault(
          "the file has version " + version.count() + ", and this Corridor reads version " + known);
    }
  }

  private Result.Builder band(JsonValue root) {
    JsonValue tolerance = root.get("tolerance");
    if (tolerance.numberOrInfinity() < 0) {
      throw tolerance.fault("the tolerance is negative");
    }
    Result.Builder result =
        Result.builder(sense, range)
            .tolerance(tolerance.numberOrInfinity())
            .stop(choice(root.get("stop"), List.of(Stop.values()), Stop::word));
    for (Side side : Side.values()) {
      result.pieces(side, root.get(side.word()).list(this::piece));
    }
    root.find("infeasible")
        .ifPresent(
            list ->
                result.infeasible(list.list(this::stretch)).infeasibleOnWord(onWord(list, root)));
    root.find("unbounded").ifPresent(list -> result.unbounded(list.list(this::stretch)));
    root.find("points").ifPresent(list -> result.points(list.list(this::point)));
    return result;
  }

  /**
   * A stretch that does not say is taken to rest on the solver's word if the program has integers.
   */
  private List<Interval> onWord(JsonValue stretches, JsonValue root) {
    boolean integers =
        root.find("options")
            .flatMap(options -> options.find("program"))
            .flatMap(JsonValue::scalar)
            .orElse("")
            .startsWith("MILP");
    return stretches.list(Function.identity()).stream()
        .filter(stretch -> !stretch.find("witnessed").map(JsonValue::truth).orElse(!integers))
        .map(this::stretch)
        .toList();
  }

  static Polynomial polynomial(JsonValue piece) {
    List<Double> bernstein = piece.get("bernstein").list(JsonValue::number);
    if (bernstein.isEmpty()) {
      throw piece.fault("a piece needs a coefficient in \"bernstein\"");
    }
    return Polynomial.of(bernstein.stream().mapToDouble(Double::doubleValue).toArray());
  }

  private Piece piece(JsonValue piece) {
    Polynomial value = polynomial(piece);
    return new Piece(
        stretch(piece),
        value,
        piece.find("method").map(JsonValue::text).orElse(""),
        piece.find("witnessed").map(JsonValue::truth).orElse(true));
  }

  private Point point(JsonValue point) {
    double lambda = point.get("lambda").number();
    if (!range.contains(lambda)) {
      throw point.fault("the point " + lambda + " is outside the range " + range);
    }
    Status status =
        choice(
            point.get("status"),
            List.of(Status.OPTIMAL, Status.INFEASIBLE, Status.UNBOUNDED),
            ResultWriter::word);
    double value =
        switch (status) {
          case OPTIMAL -> point.get("value").number();
          case INFEASIBLE -> sense.sign() * Double.POSITIVE_INFINITY;
          default -> sense.sign() * Double.NEGATIVE_INFINITY;
        };
    return new Point(lambda, status, value);
  }

  private Interval stretch(JsonValue owner) {
    Interval stretch = interval(owner);
    if (!range.contains(stretch)) {
      throw owner.fault("the stretch " + stretch + " is outside the range " + range);
    }
    return stretch;
  }

  /** Returns the piece that an object names by its number. */
  static Piece numbered(JsonValue owner, List<Piece> pieces) {
    long number = owner.get("piece").count();
    if (number >= pieces.size()) {
      throw owner.get("piece").fault("the band has no piece " + number);
    }
    return pieces.get((int) number);
  }

  static Interval interval(JsonValue owner) {
    double from = owner.get("from").number();
    double to = owner.get("to").number();
    return owner.get("to").making(() -> new Interval(from, to));
  }

  static Stats stats(JsonValue stats) {
    return new Stats(
        stats.find("solves").map(JsonValue::count).orElse(0L),
        stats.find("intervals").map(JsonValue::count).orElse(0L),
        stats.find("seconds").map(JsonValue::number).orElse(0.0),
        stats.find("busySeconds").map(JsonValue::number).orElse(0.0),
        stats.find("solverSeconds").map(JsonValue::number).orElse(0.0));
  }

  private static Progress progress(JsonValue moment) {
    return new Progress(
        moment.get("seconds").number(),
        moment.get("largestGap").numberOrInfinity(),
        moment.get("medianGap").numberOrInfinity(),
        moment.get("closedShare").number());
  }

  static Map<String, String> options(JsonValue options) {
    Map<String, String> texts = new LinkedHashMap<>();
    for (JsonValue option : options.members()) {
      option.scalar().ifPresent(text -> texts.put(option.key(), text));
    }
    return texts;
  }

  static <T> T choice(JsonValue value, List<T> choices, Function<T, String> word) {
    List<String> words = choices.stream().map(word).toList();
    int index = words.indexOf(value.text());
    if (index < 0) {
      throw value.fault("\"" + value.key() + "\" must be one of " + String.join(", ", words));
    }
    return choices.get(index);
  }
}
