package dev.corridor.formats;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import dev.corridor.core.InputException;
import dev.corridor.core.Result;
import dev.corridor.formats.internal.AtomicFile;
import dev.corridor.formats.internal.JsonValue;
import dev.corridor.solver.Tolerances;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Map;

/** The result file, which holds every part of a {@link Result}. See docs/result-format.md. */
public final class ResultJson {
  static final String FORMAT = "corridor-result";
  static final int VERSION = 1;

  private ResultJson() {}

  /**
   * Writes a result, replacing the file in one step.
   *
   * @throws InputException if it cannot be written; an older file is then left as it was
   */
  public static void write(Result result, Path file) {
    AtomicFile.write(file, out -> write(result, out));
  }

  /**
   * Writes a result and flushes the writer, leaving it open.
   *
   * @throws UncheckedIOException if the writer fails
   */
  public static void write(Result result, Writer out) {
    try {
      ResultWriter.write(result, out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * Reads a result. Its form is checked; its bounds are taken on trust.
   *
   * @throws InputException naming the file, the line and the fault
   */
  public static Result read(Path file) {
    return ResultReader.read(parse(file));
  }

  /** Writes the members of a file that holds several results. */
  interface Members {
    void writeTo(JsonGenerator json) throws IOException;
  }

  /** Writes a file of some format, whose members may {@link #embed} results. */
  static void writeAround(Path file, String format, int version, Members members) {
    JsonFactory factory =
        JsonFactory.builder().disable(StreamWriteFeature.AUTO_CLOSE_TARGET).build();
    AtomicFile.write(
        file,
        out -> {
          try (JsonGenerator json = factory.createGenerator(out).useDefaultPrettyPrinter()) {
            json.writeStartObject();
            json.writeStringField("format", format);
            json.writeNumberField("version", version);
            members.writeTo(json);
            json.writeEndObject();
            json.writeRaw('\n');
          }
        });
  }

  /** Writes a whole result as the next value. */
  static void embed(Result result, JsonGenerator json) throws IOException {
    StringWriter text = new StringWriter();
    write(result, text);
    json.writeRawValue(text.toString().strip());
  }

  static JsonValue parse(Path file) {
    return JsonValue.read(
        file,
        Map.of(
            "bernstein",
            new JsonValue.ListLimit(
                Tolerances.MOST_DEGREE + 1,
                "the degree of a piece is above the limit of " + Tolerances.MOST_DEGREE)));
  }
}
