package dev.corridor.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.corridor.core.Interval;
import dev.corridor.core.ParametricProgram;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A jump whose two pieces cross close by looks like a kink, except in exports right beside it. */
class HiddenJumpsTest {
  private static final Interval RANGE = new Interval(0.8, 1.6);

  @AutoClose private final ModelFiles files = new ModelFiles();
  private final Map<String, DoubleUnaryOperator> rows = new LinkedHashMap<>();
  private int exports;

  private ParametricProgram explored() {
    return files.reader.readExports(
        value -> {
          exports++;
          return files.write(
              "model",
              rows.entrySet().stream()
                  .map(row -> row.getKey() + ": " + row.getValue().applyAsDouble(value))
                  .collect(
                      Collectors.joining(" x + y >= 1\n", "min\n x\nst\n", " x + y >= 1\nend")));
        },
        RANGE);
  }

  private static double share(int hour) {
    return 0.9 + 0.25 * Math.sin(hour);
  }

  private void addProfile(int hours, IntFunction<String> name) {
    for (int hour = 0; hour < hours; hour++) {
      double share = share(hour);
      rows.put(name.apply(hour), x -> Math.min(1, share * x));
    }
  }

  /** Takes a value between the crossing of the last row's pieces and its jump. */
  private void assertFindsTheJump(double hidden) {
    ParametricProgram program = explored();
    int i = 0;
    for (DoubleUnaryOperator law : rows.values()) {
      assertThat(program.at(hidden).matrix().get(i++, 0))
          .isCloseTo(law.applyAsDouble(hidden), within(i == rows.size() ? 1e-9 : 0.02));
    }
    assertThat(program.assumptions()).anyMatch(sentence -> sentence.startsWith("The data jumps"));
  }

  @Test
  void aTariffOfOtherShapesIsNotTakenOnAProfilesWord() {
    addProfile(20, hour -> "c" + hour);
    rows.put("c99", x -> x < 1.31 ? 30 + 10 * x : 17 + 20 * x);
    assertFindsTheJump(1.305);
  }

  @Test
  void norIsOneAtAnotherLevel() {
    addProfile(20, hour -> "c" + hour);
    rows.put("c99", x -> x < 1.31 ? 10 * x : 13);
    assertFindsTheJump(1.305);
  }

  @ParameterizedTest
  @ValueSource(strings = {"sun%d", "sun_north_%d", "c_u_sun(north_%d)_"})
  void norIsOneInAnotherFamilyOfRows(String name) {
    addProfile(20, name::formatted);
    rows.put(name.replace("sun", "tariff").formatted(0), x -> x < 1.31 ? x / 1.3 : 1);
    assertFindsTheJump(1.305);
  }

  @Test
  void norIsOneThatMostExportsShowEqualToAnHourOfTheProfile() {
    addProfile(20, hour -> "sun" + hour);
    double share = share(4);
    rows.put("tariff", x -> x < 1 / share + 0.004 ? share * x : 1);
    assertFindsTheJump(1 / share + 0.002);
  }

  @Test
  void theKinksOfOneNumberDoNotSpeakForEachOther() {
    rows.put(
        "tiers",
        x -> {
          double sum = 1 + x + (x < 1.502 ? 0 : x - 1.5);
          for (double tier : new double[] {0.9, 1, 1.1, 1.2, 1.3, 1.4}) {
            sum += Math.max(0, x - tier);
          }
          return sum;
        });
    assertFindsTheJump(1.501);
  }

  @Test
  void aRoundedNumberDoesNotConfirmAnExactOneAtTheSamePlace() {
    rows.put("rounded", x -> Math.rint(100 * Math.min(13, 10 * x)) / 100);
    rows.put("tariff", x -> x < 1.301 ? 10 * x : 13);
    assertFindsTheJump(1.3005);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 10, 150})
  void dataThatIsClippedAlikeSharesItsConfirmationAndSaysSo(int caps) {
    for (int hour = 0; hour < 150; hour++) {
      double share = share(hour);
      double cap = 100 + hour % caps;
      rows.put("sun" + hour, x -> cap * Math.min(1, share * x));
    }
    assertThat(String.join(" ", explored().assumptions()))
        .containsPattern("confirm \\d+ of them")
        .contains("assumed to lie where two pieces cross");
    assertThat(exports).isLessThan(25);
  }

  @Test
  void aFewKindsInManyPlacesTakeFewExports() {
    for (int hour = 0; hour < 150; hour++) {
      double share = share(hour);
      String index = "_" + (char) ('a' + hour % 26) + "_" + hour;
      rows.put("sun" + index, x -> Math.min(1, share * x));
      rows.put("wind" + index, x -> Math.min(1, 1.01 * share * x));
      rows.put("rest" + index, x -> Math.max(5, 15 - 10.2 * share * x));
    }
    explored();
    assertThat(exports).isLessThan(30);
  }
}
