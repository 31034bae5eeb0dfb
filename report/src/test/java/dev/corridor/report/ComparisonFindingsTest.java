package dev.corridor.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.corridor.core.Comparison;
import dev.corridor.core.Result;
import java.util.List;
import org.junit.jupiter.api.Test;

class ComparisonFindingsTest {
  @Test
  void eachKindOfStretchIsSaidWithItsCause() {
    assertThat(String.join("\n", ComparisonFindings.of(Samples.comparison())))
        .contains(
            "only their overlap is compared: λ in [0, 1].",
            "For λ in [0, 0.379999], rising is surely better (lower), by at most 2.11.",
            "where both are finite and have bounds, by at most 2.11.",
            "For λ in [0.9, 1], that is because rising is infeasible.",
            "lead changes sides, lies at λ in [0.379999, 0.420001].",
            "differ by at most 0.201",
            "For λ in [0.8, 0.9], it is undecided because a bound is missing.",
            "So does the claim which is better, for λ in [0, 0.38].");
  }

  @Test
  void noResultIsBetterThanItselfAndEachCanBeDrawn() {
    for (Result result :
        List.of(
            Samples.pole(), Samples.mixed(), Samples.point(), Samples.all().get("infeasible"))) {
      Comparison both = Comparison.of(result, result);
      assertThat(ComparisonFindings.of(both).get(0)).contains("neither is surely better");
      assertThat(SvgFigure.render(both)).doesNotContain("NaN", "Infinity");
    }
  }
}
