package dev.corridor.formats;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import dev.corridor.core.Interval;
import dev.corridor.core.Jump;
import dev.corridor.core.Piece;
import dev.corridor.core.Point;
import dev.corridor.core.Progress;
import dev.corridor.core.Result;
import dev.corridor.core.Side;
import dev.corridor.core.Stats;
import dev.corridor.solver.Status;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Writes a result as strict JSON, one piece or point to a line. */
final class ResultWriter {
  private final JsonGenerator json;

  private interface Members<T> {
    void write(T value) throws IOException;
  }

  private ResultWriter(JsonGenerator json) {
    this.json = json;
  }

  static void write(Result result, Writer out) throws IOException {
    JsonFactory factory =
        JsonFactory.builder()
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .disable(StreamWriteFeature.AUTO_CLOSE_CONTENT)
            .build();
    try (JsonGenerator json = factory.createGenerator(out).setPrettyPrinter(new Layout())) {
      json.writeStartObject();
      ResultWriter writer = new ResultWriter(json);
      writer.heading(result);
      writer.band(result);
      writer.run(result);
      json.writeEndObject();
      json.writeRaw('\n');
    }
  }

  private void heading(Result result) throws IOException {
    json.writeStringField("format", ResultJson.FORMAT);
    json.writeNumberField("version", ResultJson.VERSION);
    json.writeStringField("sense", word(result.sense()));
    json.writeStringField("parameter", result.parameter());
    ends(result.range());
    number("tolerance", result.tolerance());
    json.writeStringField("stop", result.stop().word());
    sentences("assumptions", result.assumptions());
  }

  private void sentences(String key, List<String> sentences) throws IOException {
    json.writeArrayFieldStart(key);
    for (String sentence : sentences) {
      json.writeString(sentence);
    }
    json.writeEndArray();
  }

  private void band(Result result) throws IOException {
    for (Side side : Side.values()) {
      objects(side.word(), result.pieces(side), this::piece);
    }
    List<Interval> onWord = result.infeasibleOnWord();
    objects(
        "infeasible",
        result.infeasible(),
        stretch -> {
          ends(stretch);
          json.writeBooleanField("witnessed", !onWord.contains(stretch));
        });
    objects("unbounded", result.unbounded(), this::ends);
    objects("open", result.open(), this::ends);
    objects("jumps", result.jumps(), this::jump);
    objects("points", result.points(), this::point);
  }

  static void stats(Stats stats, JsonGenerator json) throws IOException {
    ResultWriter writer = new ResultWriter(json);
    json.writeObjectFieldStart("stats");
    json.writeNumberField("solves", stats.solves());
    json.writeNumberField("intervals", stats.intervals());
    writer.number("seconds", stats.seconds());
    writer.number("busySeconds", stats.busySeconds());
    writer.number("solverSeconds", stats.solverSeconds());
    json.writeEndObject();
  }

  private void run(Result result) throws IOException {
    stats(result.stats(), json);
    objects("history", result.history(), this::progress);
    sentences("notes", result.notes());
    json.writeObjectFieldStart("fingerprint");
    json.writeStringField("model", result.fingerprint().model());
    json.writeStringField("delta", result.fingerprint().delta());
    json.writeEndObject();
    json.writeObjectFieldStart("options");
    for (Map.Entry<String, String> option : result.options().entrySet()) {
      json.writeStringField(option.getKey(), option.getValue());
    }
    json.writeEndObject();
  }

  private void piece(Piece piece) throws IOException {
    if (!Double.isFinite(piece.polynomial().norm())) {
      throw new IllegalArgumentException("a piece is not finite: " + piece);
    }
    ends(piece.interval());
    double[] bernstein = piece.polynomial().bernstein();
    json.writeFieldName("bernstein");
    json.writeArray(bernstein, 0, bernstein.length);
    json.writeStringField("method", piece.method());
    json.writeBooleanField("witnessed", piece.witnessed());
  }

  private void jump(Jump jump) throws IOException {
    ends(jump.place());
    number("before", jump.before());
    number("after", jump.after());
    number("size", jump.size());
  }

  private void point(Point point) throws IOException {
    number("lambda", point.lambda());
    json.writeStringField("status", word(point.status()));
    if (point.status() == Status.OPTIMAL) {
      number("value", point.value());
    }
  }

  private void progress(Progress progress) throws IOException {
    number("seconds", progress.seconds());
    number("largestGap", progress.largestGap());
    number("medianGap", progress.medianGap());
    number("closedShare", progress.closedShare());
  }

  private void ends(Interval interval) throws IOException {
    number("from", interval.from());
    number("to", interval.to());
  }

  private void number(String key, double value) throws IOException {
    if (Double.isFinite(value)) {
      json.writeNumberField(key, value);
    } else {
      json.writeNullField(key);
    }
  }

  private <T> void objects(String key, List<T> values, Members<T> members) throws IOException {
    json.writeArrayFieldStart(key);
    for (T value : values) {
      json.writeStartObject();
      members.write(value);
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  static String word(Enum<?> value) {
    return value.name().toLowerCase(Locale.ROOT);
  }

  /** Breaks lines in the two outer levels only, so that files are short and compare well. */
  private static final class Layout extends MinimalPrettyPrinter {
    private static final long serialVersionUID = 1;

    private static void gap(JsonGenerator json, int outdent, String inLine) throws IOException {
      int depth = json.getOutputContext().getNestingDepth();
      json.writeRaw(depth > 2 ? inLine : "\n" + "  ".repeat(depth - outdent));
    }

    @Override
    public void beforeObjectEntries(JsonGenerator json) throws IOException {
      gap(json, 0, "");
    }

    @Override
    public void beforeArrayValues(JsonGenerator json) throws IOException {
      gap(json, 0, "");
    }

    @Override
    public void writeObjectFieldValueSeparator(JsonGenerator json) throws IOException {
      json.writeRaw(": ");
    }

    @Override
    public void writeObjectEntrySeparator(JsonGenerator json) throws IOException {
      writeArrayValueSeparator(json);
    }

    @Override
    public void writeArrayValueSeparator(JsonGenerator json) throws IOException {
      json.writeRaw(',');
      gap(json, 0, " ");
    }

    @Override
    public void writeEndObject(JsonGenerator json, int entries) throws IOException {
      close(json, entries, '}');
    }

    @Override
    public void writeEndArray(JsonGenerator json, int entries) throws IOException {
      close(json, entries, ']');
    }

    private static void close(JsonGenerator json, int entries, char bracket) throws IOException {
      if (entries > 0) {
        gap(json, 1, "");
      }
      json.writeRaw(bracket);
    }
  }
}
