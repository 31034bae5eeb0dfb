package dev.corridor.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.corridor.core.InputException;
import dev.corridor.core.ParametricProgram;
import dev.corridor.solver.LinearProgram;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** A folder of input files for one test, a reader, and the messages that it gave. */
final class ModelFiles implements AutoCloseable {
  final List<String> messages = new ArrayList<>();
  final ModelReader reader = new ModelReader(messages::add);
  private final Set<Path> files = new HashSet<>();
  private final Path folder;

  ModelFiles() {
    try {
      folder = Files.createTempDirectory("models");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  Path write(String name, byte[] content) {
    try {
      files.add(folder.resolve(name));
      return Files.write(folder.resolve(name), content);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  Path write(String name, String content) {
    return write(name, content.getBytes(UTF_8));
  }

  ParametricProgram read(String model) {
    return reader.read(write("model", model));
  }

  ParametricProgram read(String model, String delta) {
    return reader.read(write("model", model), write("delta", delta));
  }

  static void assertRefused(Runnable reading, String cause) {
    assertThatThrownBy(reading::run)
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause)
        .hasMessageNotContaining("\n");
  }

  /** Spells out every datum exactly: the objective, then a line a row, then a line a column. */
  static List<String> lines(ParametricProgram program) {
    LinearProgram base = program.base();
    List<String> lines = new ArrayList<>();
    StringBuilder objective = new StringBuilder(base.sense() + " " + program.objectiveName() + ":");
    for (int j = 0; j < program.columns(); j++) {
      term(objective, base.cost().get(j), program.costSlope().get(j), " " + program.columnName(j));
    }
    term(objective, base.constant(), program.constantSlope(), "");
    lines.add(objective.toString());
    for (int i = 0; i < program.rows(); i++) {
      StringBuilder row = new StringBuilder(program.rowName(i) + ":");
      for (int j = 0; j < program.columns(); j++) {
        term(row, base.matrix().get(i, j), program.delta().get(i, j), " " + program.columnName(j));
      }
      lines.add(
          row
              + " in ["
              + datum(base.rows().low(i), program.rowLowSlope().get(i))
              + ", "
              + datum(base.rows().high(i), program.rowHighSlope().get(i))
              + "]");
    }
    for (int j = 0; j < program.columns(); j++) {
      lines.add(
          program.columnName(j)
              + (base.isInteger(j) ? " integer" : "")
              + " in ["
              + number(base.columns().low(j))
              + ", "
              + number(base.columns().high(j))
              + "]");
    }
    return lines;
  }

  private static void term(StringBuilder line, double value, double slope, String name) {
    if (value != 0 || slope != 0) {
      line.append(' ').append(datum(value, slope)).append(name);
    }
  }

  private static String datum(double value, double slope) {
    return slope == 0 ? number(value) : "(" + number(value) + " + " + number(slope) + "λ)";
  }

  static String number(double value) {
    return Double.toString(value + 0.0).replaceAll("\\.0$", "").replace("Infinity", "inf");
  }

  @Override
  public void close() throws IOException {
    for (Path file : files) {
      Files.delete(file);
    }
    Files.delete(folder);
  }
}
