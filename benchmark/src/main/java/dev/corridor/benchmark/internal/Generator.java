package dev.corridor.benchmark.internal;

import static java.lang.Double.POSITIVE_INFINITY;

import dev.corridor.core.InputException;
import dev.corridor.core.ParametricProgram;
import dev.corridor.formats.ModelWriter;
import dev.corridor.formats.OutputFiles;
import dev.corridor.report.Figures;
import dev.corridor.solver.Cancellation;
import dev.corridor.solver.Solver;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;

/**
 * Writes an instance where a benchmark finds it.
 *
 * @param prefix the path of its files, less their endings
 * @param points how many reference values to write; 0 for none
 * @param index the index to list it in
 */
public record Generator(Path prefix, int points, Optional<Path> index) {
  private static final int MOST_POINTS = 1_000_000;

  public Generator {
    if (points < 0 || points > MOST_POINTS) {
      throw new InputException(
          String.format(
              Locale.ROOT, "--points must be from 2 to %,d, not %d", MOST_POINTS, points));
    }
    if (points == 1) {
      throw new InputException("reference values need at least 2 points, not " + points);
    }
    if (prefix.getFileName() == null || !Index.isFileName(prefix.getFileName().toString())) {
      throw new InputException(prefix + ": --out must end in the instance's name");
    }
  }

  /**
   * Perturbs a model that was read from a file, writes the files, and returns lines that say what
   * was done.
   */
  public List<String> generate(Path source, ParametricProgram model, Recipe recipe, Solver solver) {
    requireUsable(source);
    // A model that cannot be written is refused before any solve.
    String mps = text(out -> ModelWriter.writeMps(model, out));
    Recipe.Draw draw = recipe.apply(model, solver);
    String delta = text(out -> ModelWriter.writeDelta(draw.program(), out));
    Optional<References> truth = truth(draw.program(), solver);
    List<String> done = new ArrayList<>();
    done.add(
        "draw "
            + draw.number()
            + " passed: "
            + Figures.count(draw.program().delta().entries(), "coefficient", "coefficients")
            + " in "
            + Figures.count(draw.rows(), "row", "rows"));
    OutputFiles.createFolder(Index.folder(prefix));
    Stream.of(IndexEntry.MODEL, IndexEntry.DELTA, IndexEntry.TRUTH)
        .map(this::file)
        .forEach(OutputFiles::requireWritable);
    index.ifPresent(OutputFiles::requireWritable);
    OutputFiles.write(file(IndexEntry.MODEL), packed(mps));
    OutputFiles.write(file(IndexEntry.DELTA), delta);
    done.add("wrote " + file(IndexEntry.MODEL) + " and " + file(IndexEntry.DELTA));
    truth.ifPresent(
        values -> {
          values.write(file(IndexEntry.TRUTH));
          done.add(
              "wrote " + values.points().size() + " reference values to " + file(IndexEntry.TRUTH));
        });
    index.ifPresent(
        list -> {
          OptionalDouble spread = truth.stream().mapToDouble(References::spread).findAny();
          IndexEntry entry =
              new IndexEntry(
                  Index.folder(list),
                  set(),
                  String.valueOf(prefix.getFileName()),
                  Recipe.RANGE,
                  OptionalDouble.empty(),
                  spread);
          Index.put(list, entry, draw.program());
          done.add("listed " + entry.id() + " in " + list);
        });
    return done;
  }

  /** The values of an earlier draw would be wrong for this one, so they are always replaced. */
  private Optional<References> truth(ParametricProgram program, Solver solver) {
    if (points == 0 && !Files.exists(file(IndexEntry.TRUTH))) {
      return Optional.empty();
    }
    try (Deadline never = Deadline.after(POSITIVE_INFINITY, new Cancellation())) {
      return Optional.of(
          References.solve(
              solver, program, Recipe.RANGE, points == 0 ? References.POINTS : points, never));
    }
  }

  private void requireUsable(Path source) {
    try {
      if (Files.exists(file(IndexEntry.MODEL))
          && Files.isSameFile(source, file(IndexEntry.MODEL))) {
        throw new InputException(
            source + ": --out would overwrite the model; choose another prefix");
      }
    } catch (IOException e) {
      throw new InputException(source + ": cannot be compared with " + file(IndexEntry.MODEL), e);
    }
    index.ifPresent(
        list -> {
          if (!Index.folder(list).equals(Index.folder(prefix).getParent())
              || !Index.isFileName(set())) {
            throw new InputException(
                "to be listed in "
                    + list
                    + ", --out must have the form "
                    + list.resolveSibling("SET").resolve("NAME"));
          }
          if (Files.exists(list)) {
            List<IndexEntry> unused = Index.read(list);
          }
        });
  }

  private String set() {
    return String.valueOf(Index.folder(prefix).getFileName());
  }

  private Path file(String suffix) {
    return prefix.resolveSibling(prefix.getFileName() + suffix);
  }

  private interface Content {
    void writeTo(Writer out) throws IOException;
  }

  private static String text(Content content) {
    StringWriter text = new StringWriter();
    try {
      content.writeTo(text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  private static byte[] packed(String text) {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (Writer zip =
        new OutputStreamWriter(new GZIPOutputStream(packed), StandardCharsets.UTF_8)) {
      zip.write(text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return packed.toByteArray();
  }
}
