package dev.corridor.formats;

import static dev.corridor.formats.ModelFiles.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.corridor.core.Fingerprint;
import dev.corridor.core.InputException;
import dev.corridor.core.Interval;
import dev.corridor.core.ParametricProgram;
import dev.corridor.core.Result;
import dev.corridor.core.Shape;
import dev.corridor.solver.LinearProgram;
import dev.corridor.solver.Sense;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Finding how each number moves, from exports at given values or at values of the reader's choice.
 */
class ShapeFindingTest {
  @AutoClose private final ModelFiles files = new ModelFiles();
  private final List<Double> asked = new ArrayList<>();

  private Path export(String model, String format, DoubleUnaryOperator law, double value) {
    asked.add(value);
    return files.write(
        "at" + value,
        model.replace("#", String.format(Locale.ROOT, format, law.applyAsDouble(value))));
  }

  private Path export(String format, DoubleUnaryOperator law, double value) {
    return export("min\n x\nst\n store: # x + y >= 1\nend", format, law, value);
  }

  private ParametricProgram at(String format, DoubleUnaryOperator law, Double... values) {
    return files
        .reader
        .withParameter("η")
        .readExports(
            Stream.of(values).map(value -> export(format, law, value)).toList(), List.of(values));
  }

  private ParametricProgram explored(
      String format, DoubleUnaryOperator law, double from, double to) {
    asked.clear();
    return files.reader.readExports(value -> export(format, law, value), new Interval(from, to));
  }

  private static void assertFollows(
      ParametricProgram program, DoubleUnaryOperator law, double from, double to, double share) {
    double size = Math.max(Math.abs(law.applyAsDouble(from)), Math.abs(law.applyAsDouble(to)));
    for (Interval step : new Interval(from, to).split(37)) {
      assertThat(program.at(step.middle()).matrix().get(0, 0))
          .isCloseTo(law.applyAsDouble(step.middle()), within(share * size));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "-3/x,1/η",
    "1 - 1/x,1/η",
    "3*sqrt(x),sqrt(η)",
    "2 + 1/sqrt(x),1/sqrt(η)",
    "7/(1-x),1/(1 - η)",
    "5*x^0.6,η^0.6",
    "90*(1+x)^-20,(1 + η)^-20",
    "exp(-3*x),exp(-3*η)"
  })
  void threeExportsInAnyOrderSettleASimpleShape(String text, String words) {
    Shape law = Shape.parse(text);
    ParametricProgram program = at("%.12g", law::at, 0.98, 0.5, 0.7);
    assertThat(program.assumptions())
        .containsExactly("1 coefficient moves as " + words + "; confirmed at 0.7.");
    assertFollows(program, law::at, 0.5, 0.98, 1e-10);
    assertThat(Fingerprint.of(at("%.12g", law::at, 0.5, 0.7, 0.98)))
        .isEqualTo(Fingerprint.of(program));
  }

  @ParameterizedTest
  @CsvSource({
    "2 - 3*x,0,1,3",
    "1/x,0.5,0.98,3",
    "4*x^-1.37,2,90,3",
    "x^0.7,0,1,4",
    "5 + 2*x^1.3,1,3,4",
    "x - 1/x,0.5,1,4",
    "x^2,-1,1,4",
    "x^3,-1,1,3",
    "(x+273.15)/(x-4.7),40,90,4",
    "x/(1-(1+x)^-25),0.01,0.12,4",
    "0.02 + 3*x/(1-(1+x)^-40),0.01,0.12,4",
    "(1-((1+x)^7-1)/((1+x)^30-1))/(1+x)^20.5,0.02,0.1,4",
    "1/(1+x^2),0,2,26",
    "0.05/(1-1.05^-x),10,40,20"
  })
  void theCommandRunsAsSeldomAsItCan(String text, double from, double to, int most) {
    Shape law = Shape.parse(text);
    for (String format : List.of("%.17g", "%.12g")) {
      assertFollows(explored(format, law::at, from, to), law::at, from, to, 5e-8);
      assertThat(asked).hasSizeLessThanOrEqualTo(most).doesNotHaveDuplicates();
    }
    assertFollows(explored("%.6g", law::at, from, to), law::at, from, to, 2e-4);
  }

  @Test
  void tooFewExportsSayWhereToExportNextUntilTheyAreEnough() {
    Shape annuity = Shape.parse("x/(1-(1+x)^-25)");
    List<Double> values = new ArrayList<>(List.of(0.02, 0.05, 0.1));
    for (int round = 0; round < 3; round++) {
      try {
        at("%.12g", annuity::at, values.toArray(Double[]::new));
      } catch (InputException e) {
        String advice = e.getMessage().substring(e.getMessage().indexOf("export next at"));
        Pattern.compile("0\\.\\d+")
            .matcher(advice)
            .results()
            .forEach(value -> values.add(Double.valueOf(value.group())));
      }
    }
    assertThat(values).hasSizeGreaterThan(3);
    assertFollows(
        at("%.12g", annuity::at, values.toArray(Double[]::new)), annuity::at, 0.02, 0.1, 2e-8);
  }

  @Test
  void aKinkOrAJumpIsFound() {
    Random random = new Random(13);
    for (int k = 0; k < 15; k++) {
      double place = random.nextDouble(1.05, 1.95);
      List<DoubleUnaryOperator> laws =
          List.of(
              x -> 1 + Math.abs(x - place),
              x -> x < place ? 2 : 2.5,
              x -> Math.max(1 / x, 1 / place),
              x -> x + (x < place ? 0 : 0.001),
              x -> x < place ? x : 1.95);
      DoubleUnaryOperator law = laws.get(k % laws.size());
      ParametricProgram program = explored("%.15g", law, 1, 2);
      assertFollows(program, law, 1, 2, 1e-12);
      assertThat(program.breaks(new Interval(1, 2)).cuts())
          .isNotEmpty()
          .allMatch(cut -> Math.abs(cut - place) < 1e-6);
    }
  }

  @Test
  void aJumpAtAnEndIsNoSteepCurve() {
    assertThat(explored("%.15g", x -> x > 1 ? 2.5 : 2, 1, 2).assumptions())
        .contains("The data jumps between 1 and 1.000000001; no bound is given in between.");
  }

  @Test
  void aStoredResultFromAPolynomialGetsThatPolynomialAgain() {
    Shape annuity = Shape.parse("x/(1-(1+x)^-25)");
    Interval range = new Interval(0.02, 0.1);
    // What release 0767deb made of this script.
    Fingerprint released =
        new Fingerprint(
            "7da53eb4f761347a8629c00900f79747858a5e526da4f6dde6fc75064f3df04c",
            "e42d9a2c825555bb30ca1c7a8cfa2a845f5a3638fcafda88378bf97ac080dd4c");
    assertThat(Fingerprint.of(explored("%.17g", annuity::at, 0.02, 0.1))).isNotEqualTo(released);
    Result stored = Result.builder(Sense.MIN, range).fingerprint(released).build();
    ParametricProgram again =
        files
            .reader
            .forResults(List.of(stored))
            .readExports(value -> export("%.17g", annuity::at, value), range);
    assertThat(Fingerprint.of(again)).isEqualTo(released);
  }

  @Test
  void aKinkBetweenCurvesIsNeverSmoothedOver() {
    assertRefused(
        () -> explored("%.15g", x -> Math.sin(3 * x) + 0.1 * Math.abs(x - 1.43), 1, 2),
        "most likely between 1.");
  }

  @Test
  void anExportTooNearAnEndConfirmsNothing() {
    assertRefused(() -> at("%.6g", x -> 1 / x, 0.5, 0.500001, 0.98), "export next at");
  }

  @Test
  void fixedDecimalsAreAcceptedWithAWarning() {
    assertThat(at("%.5f", x -> 0.00333 + 0.00191 * x, 0.0, 0.5, 1.0).assumptions())
        .anyMatch(line -> line.contains("rounded coarsely"));
    assertThat(files.messages)
        .anyMatch(line -> line.startsWith("warning: The exports are rounded"));
  }

  @ParameterizedTest
  @CsvSource({
    "-3/x,0.5,0.98",
    "3*sqrt(x),0.5,0.98",
    "3.2051/x,0.6,0.9",
    "17.3*(1+x)^-20.5,0.02,0.1"
  })
  void twoExportsCanGiveAShapeAway(String text, double from, double to) {
    Shape law = Shape.parse(text);
    ParametricProgram program = at("%.12g", law::at, from, to);
    assertFollows(program, law::at, from, to, 1e-10);
    assertThat(program.assumptions())
        .singleElement()
        .asString()
        .contains("assumed to move as", "no third export confirms it");
  }

  @ParameterizedTest
  @CsvSource({
    "1 - x,0.2,0.8",
    "2 - x,0,1",
    "1 + 15*x,0,1",
    "0.123456789*(2 - x),0,1",
    "0.37 + 1.9*x,0.5,0.98",
    "3*x,0.5,1"
  })
  void aSimpleRatioIsNoShape(String text, double from, double to) {
    ParametricProgram program = at("%.12g", Shape.parse(text)::at, from, to);
    assertThat(program.isCurved()).isFalse();
    assertThat(program.assumptions())
        .singleElement()
        .asString()
        .contains("assumed to move linearly", "the band is wrong");
  }

  @Test
  void twoExportsThatFitBothAskForAThird() {
    assertRefused(() -> at("%.12g", x -> 3 / x, 0.5, 1.0), "moves as 1/x or linearly");
    assertThat(
            files
                .reader
                .withStraightLines()
                .readExports(
                    export("%g", x -> 6, 0.5), export("%g", x -> 3, 1), new Interval(0.5, 1))
                .at(0.75)
                .matrix()
                .get(0, 0))
        .isEqualTo(4.5);
  }

  @Test
  void everyKindOfNumberCanCurve() {
    String model =
        "min\n o: # x + y + #\nst\n a: # x + y = #\n b: # <= x - y <= 9\nbounds\n -1 <= x <= #\nend";
    ParametricProgram program =
        files.reader.readExports(
            value -> export(model, "%.17g", x -> 1 / x, value), new Interval(0.5, 1));
    LinearProgram inside = program.at(0.8);
    assertThat(IntStream.range(0, program.rows()).mapToObj(program::rowName))
        .containsExactly("a", "b", "b.upper", "x.bound");
    assertThat(
            new double[] {
              inside.cost().get(0),
              inside.constant(),
              inside.matrix().get(0, 0),
              inside.rows().low(0),
              inside.rows().high(0),
              inside.rows().low(1),
              inside.rows().high(3)
            })
        .containsOnly(1.25);
    assertThat(inside.rows().high(2)).isEqualTo(9);
    assertThat(inside.matrix().get(2, 1)).isEqualTo(-1);
    assertThat(inside.columns().high(0)).isBetween(2.0, 2.01);
  }

  @Test
  void valuesMustMatchTheFiles() {
    Path model = export("%g", x -> x, 1);
    assertRefused(
        () -> files.reader.readExports(List.of(model, model), List.of(1.0)),
        "not 2 exports and 1 value");
    assertRefused(
        () -> files.reader.readExports(List.of(model, model), List.of(0.0, -0.0)),
        "given for two exports");
  }

  @Test
  void aDeltaFileTakesShapesAndReadsBack() throws IOException {
    String model = "min\n o: x\nst\n a: 2 x >= 1\nend";
    ParametricProgram program =
        files.read(
            model,
            "row,column,delta,shape\na,x,3,1/x\na,x,1,\na,RHS,2,sqrt(x)\no,RHS,1,-x^2\no,x,5,(1+x)^-1\n");
    LinearProgram atFour = program.at(4);
    assertThat(
            List.of(
                atFour.matrix().get(0, 0),
                atFour.rows().low(0),
                atFour.constant(),
                atFour.cost().get(0)))
        .containsExactly(6.75, 5.0, 16.0, 2.0);
    StringBuilder delta = new StringBuilder();
    ModelWriter.writeDelta(program, delta);
    assertThat(delta).contains(",'-x^2");
    assertThat(Fingerprint.of(files.read(model, delta.toString())))
        .isEqualTo(Fingerprint.of(program));
    assertRefused(
        () -> files.read(model, "row,column,delta,shape\na,x,3,1/x\na,x,1,1 / x\n"),
        "delta:3: row 'a' and column 'x' already have");
    for (String stray : List.of("function\na,x,3,1/λ", "how\na,x,3,1/eta", "how\na,x,3,sqrt(r)")) {
      assertRefused(
          () -> files.read(model, "row,column,delta," + stray + "\n"), "call that column shape");
    }
    assertThat(files.read(model, "row,column,delta,unit,per\na,x,3,1/h,EUR/MWh\n").moves())
        .isTrue();
    assertRefused(
        () -> files.read(model, "row,column,delta,shapes\na,x,3,1/x\n"), "call that column shape");
    assertRefused(
        () -> files.read(model, "row,column,delta,shape\na,x,3,1/eta\n"),
        "delta:2: cannot read the shape '1/eta'");
  }
}
