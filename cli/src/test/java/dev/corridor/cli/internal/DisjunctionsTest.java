package dev.corridor.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.corridor.analysis.Corridor;
import dev.corridor.core.Result;
import dev.corridor.formats.ModelReader;
import dev.corridor.solver.Solution;
import dev.corridor.solver.SolveOptions;
import dev.corridor.solver.Solver;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Special ordered sets, semi-continuous columns and indicators, against a search of all cases. */
class DisjunctionsTest {
  private static final int EFFORT = Integer.getInteger("corridor.effort", 1);

  @TempDir Path folder;
  private Shell shell;

  @BeforeEach
  void open() {
    shell = new Shell(folder);
  }

  /** Five columns: a, b and c are a set, s is semi-continuous, and z switches a row that moves. */
  @SuppressWarnings("ArrayRecordComponent")
  private record Model(
      int[] costs, int[] row, int type, boolean value, String relation, int side, int least) {
    static Model of(Random random) {
      return new Model(
          random.ints(5, -4, 5).toArray(),
          random.ints(3, 1, 4).toArray(),
          random.nextInt(1, 3),
          random.nextBoolean(),
          List.of("<=", ">=", "=").get(random.nextInt(3)),
          random.nextInt(-2, 4),
          random.nextInt(1, 4));
    }

    String start() {
      return "min\n cost: %+d a %+d b %+d c %+d s %+d z\nst\n link: a + b + c + s <= 6\n c_limit: c <= 4\n"
          .formatted(costs[0], costs[1], costs[2], costs[3], costs[4]);
    }

    String switched(double x) {
      return "%s a - %d b + %d s %s %s\n"
          .formatted(row[0] + x, row[1], row[2], relation, side + 1 / (2 + x));
    }

    String lp(double x) {
      return start()
          + " if: z = %d -> %s".formatted(value ? 1 : 0, switched(x))
          + "bounds\n -2 <= a <= 3\n -1 <= b <= 2\n %d <= s <= 5\nbinary\n z\nsemi\n s\n"
              .formatted(least)
          + "sos\n set: S%d:: c:3 a:1\n b:2\nend\n".formatted(type);
    }

    /** The linear program of one case. */
    String lp(double x, int first, boolean isOn, int z) {
      IntPredicate isFree = k -> first <= k && k < first + type;
      return start()
          + (value == (z == 1) ? switched(x) : "")
          + "bounds\n"
          + (isFree.test(0) ? " -2 <= a <= 3\n" : " a = 0\n")
          + (isFree.test(1) ? " -1 <= b <= 2\n" : " b = 0\n")
          + (isFree.test(2) ? "" : " c = 0\n")
          + (isOn ? least + " <= s <= 5\n" : " s = 0\n")
          + " z = "
          + z
          + "\nend\n";
    }
  }

  private double optimum(Model model, double x, Solver solver) throws IOException {
    double best = Double.POSITIVE_INFINITY;
    for (int k = 0; k < 4 * (4 - model.type); k++) {
      Files.writeString(shell.file("case.lp"), model.lp(x, k / 4, k % 2 == 0, k / 2 % 2));
      Solution solution =
          solver.solve(
              new ModelReader(line -> {}).read(shell.file("case.lp")).base(),
              SolveOptions.unlimited());
      best = solution.isOptimal() ? Math.min(best, solution.objective()) : best;
    }
    return best;
  }

  @Test
  void theBandHoldsOnTheWholeRangeFromExportsAndFromADeltaFile() throws IOException {
    Solver solver = Corridor.create().solver("highs", line -> {});
    for (int seed = 0; seed < 5 * EFFORT; seed++) {
      Random random = new Random(new Random(seed).nextLong());
      Model model = Model.of(random);
      Files.writeString(shell.file("m.lp"), model.lp(0));
      Files.writeString(
          shell.file("d.csv"), "row,column,delta,shape\nif,a,1,\nif,RHS,1,1/(2+x) - 0.5\n");
      double[] values = {-0.9, -0.3, 0.4, 1.1, 2};
      for (int k = 0; k < values.length; k++) {
        Files.writeString(shell.file(k + ".lp"), model.lp(values[k]));
      }
      String input =
          seed % 2 == 0
              ? "m.lp --delta d.csv"
              : "0.lp 1.lp 2.lp 3.lp 4.lp --values -0.9,-0.3,0.4,1.1,2";
      Result band =
          shell.bound(input + " --from -0.9 --to 2 --resolution 1e-3 --certificate c.jsonl");
      assertThat(band.closedShare()).as("seed %d", seed).isGreaterThan(0.95);
      for (double x : random.doubles(6, -0.9, 2).toArray()) {
        assertThat(optimum(model, x, solver))
            .as("seed %d at %s", seed, x)
            .isBetween(band.lower(x) - 1e-7, band.upper(x) + 1e-7);
      }
      assertThat(shell.run("verify last.json --certificate c.jsonl " + input).succeeded())
          .startsWith("accepted");
      assertThat(
              shell
                  .run("solution last.json --certificate c.jsonl --at 0.5")
                  .succeeded()
                  .lines()
                  .map(line -> line.split(",", -1)[0]))
          .containsExactly("column", "a", "b", "c", "s", "z");
    }
  }

  /** The relaxation would mix a and c, leave s at 1, and need no z. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "SOS/ S2 SOS set 1/ a 1/ b 2/ c 3",
        "SOS/ S2 SOS/ c:3/ a:1/ b:2",
        "SETS/ S2 set/ set a 1/ set b 2/ set c 3",
        ""
      })
  void mpsHasAllThree(String set) throws IOException {
    String columns = " a one 1/ b one 1 need 1/ b cost 5/ c one 1 need 2/ c cost 6/";
    String mps =
        "ROWS/ N cost/ E one/ G need/ G some/ L only/COLUMNS/"
            + (set.isEmpty()
                ? " S2 set 'MARKER' 'SOSORG'/" + columns + " set 'MARKER' 'SOSEND'/"
                : columns)
            + " s cost 1 some 1/ s only 1/ z cost 10/RHS/ r one 1 need 1/ r some 1/BOUNDS/ LO b s 2/ SC b s 9/ BV b z/"
            + set
            + "/INDICATORS/ IF only z 0/ENDATA/";
    Files.writeString(shell.file("m.mps"), mps.replace('/', '\n'));
    List<String> lines = shell.run("solve m.mps --plan").succeeded().lines().toList();
    assertThat(Double.parseDouble(lines.get(1).split(" ", -1)[1]))
        .isCloseTo(5 + 2 + 10, within(1e-9));
    assertThat(lines).hasSize(3 + 5).contains("s,2.0", "z,1.0");
  }

  @ParameterizedTest
  @CsvSource({"MARK0000,1.5,HiGHS", "MARKER,2.0,Gurobi"})
  void solversDifferOnASemiContinuousColumnBetweenMarkers(String marker, String optimum, String as)
      throws IOException {
    String mps =
        "ROWS/ N c/ G r/COLUMNS/ # 'MARKER' 'INTORG'/ s c 1 r 1/ # 'MARKER' 'INTEND'/RHS/ r r 1/BOUNDS/ SC b s 9/ LO b s 1.5/ENDATA/";
    Files.writeString(shell.file("m.mps"), mps.replace("#", marker).replace('/', '\n'));
    Shell.Run run = shell.run("solve m.mps");
    assertThat(run.succeeded()).contains("objective: " + optimum);
    assertThat(run.err()).contains("as " + as);
  }

  @Test
  void aLimitFromARowThatMovesIsNoLimit() throws IOException {
    Files.writeString(
        shell.file("m.lp"), "max\n x + y\nst\n cap: x + y <= 4\nsos\n S1:: x:1 y:2\nend\n");
    assertThat(shell.run("solve m.lp").succeeded()).contains("objective: 4.0");
    Shell.Run run = shell.run("bound m.lp --scale cap:RHS --from 0 --to 1");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("needs an upper limit on the column 'x'");
  }
}
