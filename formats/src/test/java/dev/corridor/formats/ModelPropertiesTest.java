package dev.corridor.formats;

import static dev.corridor.formats.ModelFiles.lines;
import static dev.corridor.formats.ModelFiles.number;
import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.corridor.core.InputException;
import dev.corridor.core.Interval;
import dev.corridor.core.ParametricProgram;
import dev.corridor.core.ProgramBuilder;
import dev.corridor.solver.LinearProgram;
import dev.corridor.solver.Sense;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;

class ModelPropertiesTest {
  private static final List<String> LP_NAMES =
      List.of("x", "y[1,2]", "z(-1)", "e1", "gen", "bin", "st", "é", "a.b", "free", "D2", "max");
  private static final List<String> MPS_NAMES =
      List.of(
          "x",
          "1",
          "2e3",
          "=a",
          "'=a",
          "-b",
          "a,\"b\";",
          "$c",
          "*d",
          "BOUND",
          "ROWS",
          "MARKER",
          "'MARKER'",
          "rhs",
          "é",
          "inf",
          "UP");
  private static final List<String> NOISE =
      List.of(
          " ",
          "\n",
          "\t",
          "-",
          ":",
          "[",
          "\"",
          ",",
          "1e999",
          "1e-999999999999",
          "NaN",
          "inf",
          "<=",
          "\\",
          "$",
          "\0",
          "é",
          "\nRHS\n",
          "\nBounds\n",
          ".");

  private static double value(Random random) {
    return switch (random.nextInt(4)) {
      case 0 -> 0;
      case 1 -> random.nextInt(2001) / 100.0 - 10;
      case 2 -> random.nextInt(7) - 3;
      default -> random.nextGaussian() * Math.pow(10, random.nextInt(30) - 15);
    };
  }

  private static double[] limits(Random random) {
    double a = value(random);
    double b = random.nextInt(4) == 0 ? a : value(random);
    return new double[] {
      random.nextInt(3) == 0 ? NEGATIVE_INFINITY : Math.min(a, b),
      random.nextInt(3) == 0 ? POSITIVE_INFINITY : Math.max(a, b)
    };
  }

  private static ParametricProgram program(Random random, List<String> pool) {
    List<String> names = new ArrayList<>(pool);
    Collections.shuffle(names, random);
    ProgramBuilder builder =
        ParametricProgram.builder()
            .objectiveName("goal")
            .sense(random.nextBoolean() ? Sense.MIN : Sense.MAX)
            .constant(value(random), value(random));
    int columns = 1 + random.nextInt(6);
    for (int j = 0; j < columns; j++) {
      double[] limits = limits(random);
      builder.cost(
          builder.column(names.get(j), limits[0], limits[1]), value(random), value(random));
      if (random.nextInt(3) == 0) {
        builder.integer(j);
      }
    }
    Collections.shuffle(names, random);
    int rows = random.nextInt(6);
    for (int i = 0; i < rows; i++) {
      double[] limits = limits(random);
      double slope = value(random);
      builder.rowSlopes(builder.row(names.get(i), limits[0], limits[1]), slope, slope);
      for (int j = 0; j < columns; j++) {
        builder.add(i, j, value(random), value(random));
      }
    }
    return builder.build();
  }

  private static String mps(ParametricProgram program) throws IOException {
    StringBuilder out = new StringBuilder();
    ModelWriter.writeMps(program, out);
    return out.toString();
  }

  private static String delta(ParametricProgram program) throws IOException {
    StringBuilder out = new StringBuilder();
    ModelWriter.writeDelta(program, out);
    return out.toString();
  }

  private static String lp(ParametricProgram program, double lambda) {
    LinearProgram at = program.at(lambda);
    StringBuilder out = new StringBuilder(at.sense() + "\n goal: " + number(at.constant()));
    StringBuilder bounds = new StringBuilder("\nBounds");
    StringBuilder integers = new StringBuilder("\nGenerals");
    for (int j = 0; j < program.columns(); j++) {
      String name = program.columnName(j);
      out.append("\n + ").append(number(at.cost().get(j))).append(' ').append(name);
      bounds
          .append("\n ")
          .append(number(at.columns().low(j)))
          .append(" <= ")
          .append(name)
          .append(" <= ")
          .append(number(at.columns().high(j)));
      integers.append(at.isInteger(j) ? "\n " + name : "");
    }
    out.append("\nSubject To");
    for (int i = 0; i < program.rows(); i++) {
      out.append("\n ")
          .append(program.rowName(i))
          .append(": ")
          .append(number(at.rows().low(i)))
          .append(" <=");
      for (int j = 0; j < program.columns(); j++) {
        out.append(" + ")
            .append(number(at.matrix().get(i, j)))
            .append(' ')
            .append(program.columnName(j));
      }
      out.append(" <= ").append(number(at.rows().high(i)));
    }
    return out.append(bounds).append(integers).append("\nEnd\n").toString();
  }

  @Property(seed = "11", tries = 300)
  void whatIsWrittenReadsBackExactly(@ForAll long seed) throws IOException {
    ParametricProgram program = program(new Random(seed), MPS_NAMES);
    try (ModelFiles files = new ModelFiles()) {
      assertThat(lines(files.read(mps(program), delta(program)))).isEqualTo(lines(program));
      assertThat(files.messages).allMatch(line -> line.contains("nothing moves"));
    }
  }

  @Property(seed = "12", tries = 300)
  void anLpFileReadsBackExactly(@ForAll long seed) throws IOException {
    ParametricProgram program = program(new Random(seed), LP_NAMES);
    try (ModelFiles files = new ModelFiles()) {
      assertThat(lines(files.read(lp(program, 0), delta(program)))).isEqualTo(lines(program));
    }
  }

  @Property(seed = "13", tries = 150)
  void twoExportsGiveTheProgramBetweenThem(@ForAll long seed) throws IOException {
    ParametricProgram program = program(new Random(seed), LP_NAMES);
    try (ModelFiles files = new ModelFiles()) {
      ParametricProgram joined =
          files.reader.readExports(
              files.write("a", lp(program, 0.8)),
              files.write("b", lp(program, 0.95)),
              new Interval(0.8, 0.95),
              files.write("c", lp(program, 0.9)),
              0.9);
      LinearProgram expected = program.at(0.83);
      LinearProgram found = joined.at(0.83);
      assertClose(found.constant(), expected.constant());
      expected.matrix().forEach((i, j, value) -> assertClose(found.matrix().get(i, j), value));
      for (int i = 0; i < program.rows(); i++) {
        assertClose(found.rows().low(i), expected.rows().low(i));
        assertClose(found.rows().high(i), expected.rows().high(i));
      }
    }
  }

  private static void assertClose(double found, double expected) {
    assertThat(found)
        .isCloseTo(
            expected,
            within(1e-12 * Math.max(1, Math.abs(Double.isFinite(expected) ? expected : 0))));
  }

  @Property(seed = "14", tries = 1000)
  void aDamagedFileGivesAModelOrAClearError(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    ParametricProgram program = program(random, LP_NAMES);
    String[] texts = {random.nextBoolean() ? mps(program) : lp(program, 0), delta(program)};
    int victim = random.nextInt(3) / 2;
    for (int k = random.nextInt(3); k >= 0; k--) {
      texts[victim] = damage(texts[victim], random);
    }
    byte[] model = texts[0].getBytes(UTF_8);
    if (model.length > 0 && random.nextInt(8) == 0) {
      model[random.nextInt(model.length)] = (byte) random.nextInt(256);
    }
    try (ModelFiles files = new ModelFiles()) {
      Path path = files.write("model", model);
      try {
        ParametricProgram read = files.reader.read(path, files.write("delta", texts[1]));
        assertThat(lines(read)).noneMatch(line -> line.contains(" NaN,") || line.contains(" NaN]"));
        Statistics.collect("model");
      } catch (InputException e) {
        assertThat(e.getMessage()).startsWith(path.getParent().toString()).doesNotContain("\n");
        Statistics.collect("error");
      }
    }
    Statistics.coverage(
        checker -> {
          checker.check("model").percentage(share -> share > 5);
          checker.check("error").percentage(share -> share > 50);
        });
  }

  private static String damage(String text, Random random) {
    int from = random.nextInt(text.length() + 1);
    int to = Math.min(text.length(), from + random.nextInt(12));
    String middle =
        switch (random.nextInt(3)) {
          case 0 -> "";
          case 1 -> text.substring(from, to).repeat(2);
          default -> NOISE.get(random.nextInt(NOISE.size()));
        };
    return text.substring(0, from) + middle + text.substring(to);
  }
}
