package dev.corridor.solver;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.corridor.solver.backend.Deadline;
import dev.corridor.solver.backend.ForwardingSolver;
import dev.corridor.solver.backend.ProgramSession;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleFunction;
import org.junit.jupiter.api.Test;

class CheckedSolverTest {
  private static final SolveOptions UNLIMITED = SolveOptions.unlimited();

  /** Minimises x + 2y with x + y ≥ 2 and x, y ≥ 0. The optimum is (2, 0), with the dual 1. */
  private static final LinearProgram LP =
      LinearProgram.minimize(
          Vector.of(1, 2),
          SparseMatrix.builder().add(0, 0, 1).add(0, 1, 1).build(1, 2),
          new Limits(Vector.of(2), Vector.of(POSITIVE_INFINITY)),
          new Limits(Vector.zeros(2), Vector.of(POSITIVE_INFINITY, POSITIVE_INFINITY)));

  private static final LinearProgram MILP = LP.withIntegers(BitSet.valueOf(new long[] {3}));

  /** Gives its answers in turn, whatever it is asked, and throws when it has none left. */
  private static final class Liar implements Solver {
    private final Deque<Solution> answers;
    private final List<LinearProgram> opened = new ArrayList<>();
    private int closed;

    Liar(Solution... answers) {
      this.answers = new ArrayDeque<>(List.of(answers));
    }

    @Override
    public String version() {
      return "1";
    }

    @Override
    public Set<Capability> capabilities() {
      return Set.of(Capability.INTEGERS);
    }

    @Override
    public IncrementalSolver open(LinearProgram program) {
      opened.add(program);
      return new ProgramSession(program) {
        @Override
        protected Solution solve(LinearProgram edited, Vector start, Deadline deadline) {
          return answers.remove();
        }

        @Override
        public void close() {
          closed++;
        }
      };
    }
  }

  private static Solution claim(Status status, double... x) {
    return Solution.of(status).withPrimal(Vector.of(x), -99);
  }

  private static Solution optimum(double x, double y, double dual) {
    return claim(Status.OPTIMAL, x, y).withDuals(Vector.of(dual));
  }

  private static Solution checked(LinearProgram program, Solution answer) {
    return new CheckedSolver(new Liar(answer)).solve(program, UNLIMITED);
  }

  private static void assertFails(LinearProgram program, Solution answer, String cause) {
    Solution result = checked(program, answer);
    assertThat(result.status()).isEqualTo(Status.FAILED);
    assertThat(result.describe()).contains(cause);
    assertThat(result.primal()).isEmpty();
    assertThat(result.bound()).isEmpty();
  }

  @Test
  void computesTheObjectiveAndReducedCostsItself() {
    Solution answer = checked(LP, optimum(2, 0, 1).withReducedCosts(Vector.of(7, 7)).withWork(4));
    assertThat(answer.objective()).isEqualTo(2);
    assertThat(answer.bound()).hasValue(2);
    assertThat(answer.reducedCosts()).contains(Vector.of(0, 1));
    assertThat(answer.work()).isEqualTo(4);
  }

  @Test
  void catchesAPointThatIsMissingOrInfeasible() {
    assertFails(LP, Solution.of(Status.OPTIMAL), "no finite point");
    assertFails(LP, claim(Status.OPTIMAL, 2), "no finite point");
    assertFails(LP, optimum(Double.NaN, 0, 1), "no finite point");
    assertFails(LP, optimum(1.999, 0, 1), "breaks a row");
    assertFails(LP, optimum(3, -1, 1), "column's limit");
  }

  @Test
  void catchesAFeasiblePointThatIsNotOptimal() {
    assertFails(LP, claim(Status.OPTIMAL, 2, 0), "no finite duals");
    assertFails(LP, optimum(0, 2, 2), "duals are infeasible");
    assertFails(LP, optimum(2, 0, -1), "duals are infeasible");
    assertFails(LP, optimum(0, 2, 1), "duality gap");
    assertFails(LP, optimum(2.0001, 0, 1), "duality gap");
  }

  @Test
  void mirrorsTheSignsWhenMaximising() {
    LinearProgram mirrored = LP.withSense(Sense.MAX).withCost(Vector.of(-1, -2), 5);
    assertThat(checked(mirrored, optimum(2, 0, -1)).objective()).isEqualTo(3);
    assertFails(mirrored, optimum(2, 0, 1), "duals are infeasible");
  }

  @Test
  void catchesAnIntegerAnswerThatContradictsItself() {
    assertFails(MILP, claim(Status.OPTIMAL, 2.5, 0).withBound(2.5), "not integer");
    assertFails(MILP, claim(Status.OPTIMAL, 2, 0), "no bound");
    assertFails(MILP, claim(Status.OPTIMAL, 3, 0).withBound(2), "far from its bound");
    assertFails(MILP, claim(Status.LIMIT, 2, 0).withBound(3), "excludes its own point");
  }

  @Test
  void keepsWhatALimitLeavesOnlyOfASearch() {
    Solution early = claim(Status.LIMIT, 3, 0).withBound(1);
    assertThat(checked(MILP, early).bound()).hasValue(1);
    assertThat(checked(MILP, early).objective()).isEqualTo(3);
    assertThat(checked(LP, early).bound()).isEmpty();
    assertThat(checked(LP, early).primal()).isEmpty();
  }

  @Test
  void dropsABasisThatIsNotSquare() {
    Basis.Position[] rows = {Basis.Position.BASIC};
    Basis basis = new Basis(new Basis.Position[] {rows[0], Basis.Position.LOW}, rows);
    assertThat(checked(LP, optimum(2, 0, 1).withBasis(basis)).basis()).isEmpty();
  }

  @Test
  void checksAgainstTheEditedProgramAndReloadsItAfterAFailure() {
    Liar liar = new Liar(optimum(2, 0, 1), optimum(2, 0, 1), optimum(3, 0, 1));
    Limits rows = new Limits(Vector.of(3), Vector.of(4));
    try (IncrementalSolver session = new CheckedSolver(liar).open(LP)) {
      assertThat(session.solve(UNLIMITED).isOptimal()).isTrue();
      session.setRows(rows);
      assertThat(session.solve(UNLIMITED).status()).isEqualTo(Status.FAILED);
      assertThat(session.solve(UNLIMITED).objective()).isEqualTo(3);
      assertThat(session.solve(UNLIMITED).describe()).contains("threw");
    }
    assertThat(liar.opened).extracting(LinearProgram::rows).containsExactly(LP.rows(), rows);
    assertThat(liar.closed).isEqualTo(2);
  }

  @Test
  void answersWhatNeedsNoBackEnd() {
    Liar liar = new Liar();
    Solver solver = new CheckedSolver(liar);
    Cancellation cancellation = new Cancellation();
    cancellation.request();
    assertThat(solver.solve(LP, UNLIMITED.withCancellation(cancellation)).status())
        .isEqualTo(Status.CANCELLED);
    assertThat(solver.solve(LP, UNLIMITED.withSeconds(0)).status()).isEqualTo(Status.LIMIT);
    assertThat(
            solver.solve(LP.withRows(new Limits(Vector.of(2), Vector.of(1))), UNLIMITED).status())
        .isEqualTo(Status.INFEASIBLE);
    assertThat(liar.opened).isEmpty();
  }

  @Test
  void refusesBadArgumentsAndUseAfterClosing() {
    IncrementalSolver session = new CheckedSolver(new Liar()).open(LP);
    assertThatThrownBy(() -> session.setCost(Vector.of(1, Double.NaN), 0))
        .hasMessageContaining("not finite");
    assertThatThrownBy(() -> session.setCoefficients(SparseMatrix.builder().build(2, 2)))
        .hasMessageContaining("shape");
    SparseMatrix infinite = SparseMatrix.builder().add(0, 0, POSITIVE_INFINITY).build(1, 2);
    assertThatThrownBy(() -> session.setCoefficients(infinite)).hasMessageContaining("Infinity");
    session.close();
    assertThatThrownBy(() -> session.solve(UNLIMITED)).isInstanceOf(IllegalStateException.class);
  }

  @Test
  void anIntegerProgramIsInfeasibleOnlyIfASecondSearchAgrees() {
    Solution no = Solution.of(Status.INFEASIBLE);
    Liar twice = new Liar(no, no);
    assertThat(new CheckedSolver(twice).solve(MILP, UNLIMITED).status())
        .isEqualTo(Status.INFEASIBLE);
    assertThat(twice.opened).extracting(program -> program.cost().norm()).containsExactly(2.0, 0.0);

    Solution anyPoint = Solution.of(Status.OPTIMAL).withPrimal(Vector.of(1, 1), 0).withBound(0);
    Solution best = Solution.of(Status.OPTIMAL).withPrimal(Vector.of(2, 0), 2).withBound(2);
    assertThat(new CheckedSolver(new Liar(no, anyPoint, best)).solve(MILP, UNLIMITED).objective())
        .isEqualTo(2);
    assertThat(new CheckedSolver(new Liar(no, anyPoint, no)).solve(MILP, UNLIMITED).status())
        .isEqualTo(Status.FAILED);

    Solution undecided =
        new CheckedSolver(new Liar(no, Solution.of(Status.LIMIT).withBound(0)))
            .solve(MILP, UNLIMITED);
    assertThat(undecided.status()).isEqualTo(Status.LIMIT);
    assertThat(undecided.bound()).isEmpty();
  }

  @Test
  void doubtsABoundAtTheCutoffThatNoPointBacks() {
    Solution nothingBelow = Solution.of(Status.LIMIT).withBound(2.5);
    Solution anyPoint = Solution.of(Status.OPTIMAL).withPrimal(Vector.of(1, 1), 0).withBound(0);
    Solution best = Solution.of(Status.OPTIMAL).withPrimal(Vector.of(2, 0), 2).withBound(2);
    Solution answer =
        new CheckedSolver(new Liar(nothingBelow, anyPoint, best))
            .solve(MILP, UNLIMITED.withCutoff(2.5));
    assertThat(answer.bound()).hasValue(2);
  }

  /** Minimises x + c·y with x + a·y ≥ 2, in whole numbers. */
  private static LinearProgram withEntry(double a, double c) {
    return MILP.withCost(Vector.of(1, c), 0)
        .withMatrix(MILP.matrix().with(SparseMatrix.builder().add(0, 1, a).build(1, 2)));
  }

  @Test
  void aSearchIsShownNoDustAndARowIsWidenedByWhatDustCouldGive() {
    Solution best = claim(Status.OPTIMAL, 2, 0).withBound(2);
    Liar harmless = new Liar(best);
    LinearProgram narrow =
        withEntry(1e-13, 0).withColumns(new Limits(Vector.zeros(2), Vector.of(9, 9)));
    assertThat(new CheckedSolver(harmless).solve(narrow, UNLIMITED).objective()).isEqualTo(2);
    assertThat(harmless.opened.get(0).matrix().get(0, 1)).isZero();
    assertThat(harmless.opened.get(0).rows()).isEqualTo(LP.rows());

    Liar widened = new Liar();
    new CheckedSolver(widened)
        .solve(narrow.withColumns(new Limits(Vector.zeros(2), Vector.of(9, 1e13))), UNLIMITED);
    assertThat(widened.opened.get(widened.opened.size() - 1).rows().low(0))
        .isCloseTo(1, within(1e-9));
  }

  @Test
  void anIntegerPointComesBackWhole() {
    Solution answer = checked(MILP, claim(Status.OPTIMAL, 2 - 1e-8, 1e-8).withBound(2));
    assertThat(answer.isOptimal()).isTrue();
    assertThat(answer.primal()).contains(Vector.of(2, 0));
  }

  @Test
  void aPointThatDoesNotSurviveRoundingIsBranchedOn() {
    Solution no = Solution.of(Status.INFEASIBLE);
    // y passes for 0, and yet fills the row's last 0.02.
    Solution trickle = claim(Status.OPTIMAL, 2, 2e-6).withBound(2);
    LinearProgram program =
        withEntry(1e4, 5)
            .withRows(new Limits(Vector.of(2.02), LP.rows().high()))
            .withColumns(new Limits(Vector.zeros(2), Vector.of(2, 1)));
    Solver honest =
        new ForwardingSolver(new Liar()) {
          @Override
          public IncrementalSolver open(LinearProgram asked) {
            Limits y = asked.columns();
            return new Liar(
                    y.high(1) == 0
                        ? no
                        : y.low(1) == 1 ? claim(Status.OPTIMAL, 0, 1).withBound(5) : trickle)
                .open(asked);
          }
        };
    Solution answer = new CheckedSolver(honest).solve(program, UNLIMITED);
    assertThat(answer.isOptimal()).isTrue();
    assertThat(answer.primal()).contains(Vector.of(0, 1));
    assertThat(answer.bound()).hasValue(5);

    Solution brief = new CheckedSolver(honest).solve(program, UNLIMITED.withNodes(1));
    assertThat(brief.status()).isEqualTo(Status.LIMIT);
    assertThat(brief.primal()).isEmpty();
    assertThat(brief.bound()).hasValue(2);
  }

  @Test
  void theContinuousColumnsAreSolvedAgainUnlessThePointIsExactAndMeetsItsBound() {
    LinearProgram mixed = LP.withIntegers(BitSet.valueOf(new long[] {2}));
    Liar exact = new Liar(claim(Status.OPTIMAL, 2, 0).withBound(2));
    assertThat(new CheckedSolver(exact).solve(mixed, UNLIMITED).objective()).isEqualTo(2);
    assertThat(exact.opened).hasSize(1);

    Liar loose = new Liar(claim(Status.LIMIT, 7, 0).withBound(1), optimum(2, 0, 1));
    Solution answer = new CheckedSolver(loose).solve(mixed, UNLIMITED);
    assertThat(answer.status()).isEqualTo(Status.LIMIT);
    assertThat(answer.primal()).contains(Vector.of(2, 0));
    assertThat(answer.bound()).hasValue(1);
  }

  @Test
  void whatDustGivesARowIsTakenUpWithinTheColumnsLimits() {
    // x ≥ 100 costs 1, and s = 10⁻¹²·x.
    DoubleFunction<LinearProgram> withDust =
        dust ->
            LinearProgram.minimize(
                Vector.of(1, 0),
                SparseMatrix.builder().add(0, 0, -dust).add(0, 1, 1).build(1, 2),
                new Limits(Vector.of(0), Vector.of(0)),
                new Limits(Vector.of(100, 0), LP.columns().high()));
    assertThat(checked(withDust.apply(1e-12), optimum(100, 0, 0)).primal().orElseThrow().get(1))
        .isCloseTo(1e-10, within(1e-24));
    assertThat(checked(withDust.apply(-1e-12), optimum(100, 0, 0)).primal())
        .contains(Vector.of(100, 0));
  }
}
