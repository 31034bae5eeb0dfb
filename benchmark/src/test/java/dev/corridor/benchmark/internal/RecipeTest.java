package dev.corridor.benchmark.internal;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.corridor.analysis.Corridor;
import dev.corridor.core.Fingerprint;
import dev.corridor.core.InputException;
import dev.corridor.core.ParametricProgram;
import dev.corridor.core.ProgramBuilder;
import dev.corridor.solver.Solver;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;

class RecipeTest {
  private final Solver solver = Corridor.create().solver("highs", warning -> {});

  /** Twelve rows over four columns of their own; the even ones are equalities. */
  private static ParametricProgram blocks(double cost) {
    ProgramBuilder builder = ParametricProgram.builder();
    for (int i = 0; i < 12; i++) {
      int row = builder.row("r" + i, 1, i % 2 == 0 ? 1 : POSITIVE_INFINITY);
      for (int k = 1; k <= 4; k++) {
        int column = builder.column("", 0, POSITIVE_INFINITY);
        builder.cost(column, cost * k).add(row, column, k);
      }
    }
    return builder.build();
  }

  @Test
  void threeCoefficientsMoveInEachChosenRowOfTheKind() {
    ParametricProgram model = blocks(1);
    for (Recipe.Rows kind : Recipe.Rows.values()) {
      ParametricProgram program = new Recipe(kind, 5, 20, 7).apply(model, solver).program();
      Map<Integer, Integer> moving = new HashMap<>();
      List<Double> factors = new ArrayList<>();
      program
          .delta()
          .forEach(
              (row, column, slope) -> {
                moving.merge(row, 1, Integer::sum);
                factors.add(slope / model.base().matrix().get(row, column));
              });

      assertThat(moving.values()).hasSize(5).containsOnly(3);
      assertThat(moving.keySet())
          .allMatch(row -> model.isEquality(row) == (kind == Recipe.Rows.EQ));
      assertThat(factors)
          .allMatch(s -> Math.abs(s) >= 0.1 && Math.abs(s) <= 0.9)
          .anyMatch(s -> s < 0)
          .anyMatch(s -> s > 0);
      assertThat(Fingerprint.of(program).model()).isEqualTo(Fingerprint.of(model).model());
    }
  }

  @Test
  void theSeedFixesTheDraw() {
    IntFunction<Fingerprint> draw =
        seed ->
            Fingerprint.of(
                new Recipe(Recipe.Rows.INEQ, 100, 20, seed).apply(blocks(1), solver).program());

    assertThat(draw.apply(1)).isEqualTo(draw.apply(1)).isNotEqualTo(draw.apply(2));
  }

  @Test
  void fewerRowsAreTriedWhenDrawsAreInfeasible() {
    // Each row (1 + λs)x ≥ 1 with x ≤ 2 is infeasible at an end if |s| > 1/2: half of the time.
    ProgramBuilder builder = ParametricProgram.builder();
    for (int i = 0; i < 64; i++) {
      int x = builder.column("", 0, 2);
      builder.cost(x, 1).add(builder.row("", 1, POSITIVE_INFINITY), x, 1);
    }
    Recipe.Draw draw = new Recipe(Recipe.Rows.INEQ, 100, 10, 1).apply(builder.build(), solver);

    assertThat(draw.rows()).isIn(1, 2, 4, 8);
    draw.program()
        .delta()
        .forEach((row, column, slope) -> assertThat(Math.abs(slope)).isLessThanOrEqualTo(0.5));
  }

  @Test
  void whenNoDrawPassesTheMessageSaysWhy() {
    assertThatThrownBy(() -> new Recipe(Recipe.Rows.EQ, 100, 2, 1).apply(blocks(0), solver))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("none of 6 draws on up to 6 rows passed the filters (6 constant)");
    assertThatThrownBy(() -> new Recipe(Recipe.Rows.EQ, 100, 2, 1).apply(blocks(-1), solver))
        .hasMessageContaining("the model itself has no optimum");
  }
}
