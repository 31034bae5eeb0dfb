package dev.corridor.properties;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;

import dev.corridor.analysis.Corridor;
import dev.corridor.core.Decision;
import dev.corridor.core.Decisions;
import dev.corridor.core.ParametricProgram;
import dev.corridor.core.ProgramBuilder;
import dev.corridor.core.Quantity;
import dev.corridor.core.Slack;
import dev.corridor.core.Stop;
import dev.corridor.core.Term;
import dev.corridor.core.Verification;
import dev.corridor.fixtures.Case;
import dev.corridor.fixtures.Oracle;
import dev.corridor.fixtures.Programs;
import dev.corridor.fixtures.internal.Truth;
import dev.corridor.formats.CertificateBundle;
import dev.corridor.formats.DecisionsJson;
import dev.corridor.report.DecisionFindings;
import dev.corridor.solver.LinearProgram;
import dev.corridor.solver.Sense;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.lifecycle.AfterProperty;

/** The least and the most of random quantities lie within their enclosures, by the exact oracle. */
final class DecisionsTest {
  private static final Corridor CORRIDOR = Corridor.create();

  /** A pole of f can take a minute to close, and enclosures must hold when cut short too. */
  private static final Duration LONGEST = Duration.ofSeconds(10);

  private int edges;
  private int closedEdges;

  @Property(tries = 16, seed = "1", shrinking = ShrinkingMode.OFF)
  void linearPrograms(@ForAll("lps") Case subject) throws IOException {
    check(subject);
  }

  @Property(tries = 12, seed = "2", shrinking = ShrinkingMode.OFF)
  void integerPrograms(@ForAll("milps") Case subject) throws IOException {
    check(subject);
  }

  @Property(tries = 8, seed = "3", shrinking = ShrinkingMode.OFF)
  void curvedPrograms(@ForAll("curved") Case subject) throws IOException {
    check(subject);
  }

  @Property(tries = 8, seed = "4", shrinking = ShrinkingMode.OFF)
  void degeneratePrograms(@ForAll("degenerateLps") Case subject) throws IOException {
    check(subject);
  }

  @Example
  void edgesCloseOnBothSidesOfAnOptimumOfZero() throws IOException {
    check(Programs.degenerateLp(1584103951));
    assertThat(closedEdges).isEqualTo(2);
  }

  @Example
  void aConstantQuantityClosesWithIntegers() throws IOException {
    check(Programs.milp(865690923));
    assertThat(closedEdges).isEqualTo(2);
  }

  /** Enclosures that are never narrow would be sound too. */
  @AfterProperty
  void nearlyAllEdgesClose() {
    assertThat(closedEdges).isGreaterThanOrEqualTo((int) (0.9 * edges));
  }

  private void check(Case subject) throws IOException {
    SplittableRandom random = new SplittableRandom(subject.name().hashCode());
    ParametricProgram program = subject.program();
    Slack slack =
        List.of(Slack.relative(0.05), Slack.relative(1.5), Slack.absolute(0.5), Slack.absolute(3))
            .get(random.nextInt(4));
    Path file = Files.createTempFile("decisions", ".json");
    Path certificate = Files.createTempFile("decisions", ".jsonl");
    try {
      DecisionsJson.write(
          CORRIDOR
              .decisions(program, subject.range(), List.of(quantity(program, random)))
              .slack(slack)
              .gap(program.hasIntegers() ? 0.2 : 0.05)
              .threads(1)
              .timeLimit(LONGEST)
              .certificate(certificate)
              .run(),
          file);
      Decisions decisions = DecisionsJson.read(file);
      Verification verdict = CertificateBundle.verify(certificate, decisions, program);
      assertThat(verdict.failures()).as("the failures of %s", subject).isEmpty();
      Decision decision = decisions.decisions().get(0);
      Truth truth = new Truth(subject);
      boolean lacksSlack = false;
      for (double lambda : truth.randomPoints()) {
        double f = truth.at(lambda);
        requireEnclosed(subject, slack, decision, lambda, f);
        lacksSlack |= slack.isRelative() && f == 0;
      }
      if (lacksSlack && decisions.stop() != Stop.CONVERGED) {
        // No plan can be proved to lie within a share of 0, so the user must be told.
        assertThat(DecisionFindings.of(decisions))
            .as("the findings of %s", subject)
            .anyMatch(line -> line.startsWith("The optimum comes near 0"));
        return;
      }
      for (Sense direction : Sense.values()) {
        edges++;
        closedEdges += decision.edge(direction).closedShare() >= 0.95 ? 1 : 0;
      }
    } finally {
      Files.delete(file);
      Files.delete(certificate);
    }
  }

  /** Returns one column, a weighted sum, the integer columns' sum, or a row's activity. */
  private static Quantity quantity(ParametricProgram program, SplittableRandom random) {
    Map<String, Double> columns = new HashMap<>();
    int kind = random.nextInt(4);
    for (int j = 0; j < program.columns(); j++) {
      if (kind == 1 || (kind == 2 && program.base().isInteger(j))) {
        columns.put(program.columnName(j), (double) random.nextInt(-2, 4));
      }
    }
    if (kind == 3 && program.rows() > 0) {
      return new Quantity(
          "q", Map.of(), Map.of(program.rowName(random.nextInt(program.rows())), 1.0));
    }
    return columns.isEmpty()
        ? Quantity.sumOf("q", program.columnName(random.nextInt(program.columns())))
        : new Quantity("q", columns, Map.of());
  }

  private static void requireEnclosed(
      Case subject, Slack slack, Decision decision, double lambda, double f) {
    Decision.Values at = decision.at(lambda);
    String where = subject + " with " + slack + " at " + lambda + ": " + at;
    if (!Double.isFinite(f)) {
      assertThat(at.leastAtMost()).as(where).isEqualTo(POSITIVE_INFINITY);
      assertThat(at.mostAtLeast()).as(where).isEqualTo(NEGATIVE_INFINITY);
      assertThat(at.plan()).as(where).isNaN();
      return;
    }
    // The oracle's f is rounded, so the budget is taken a hair wider.
    double budget =
        f + subject.program().sense().sign() * (slack.at(f) + 1e-12 * (1 + Math.abs(f)));
    Quantity quantity = decision.grounds().quantity();
    double least = extreme(subject.program(), quantity, Sense.MIN, lambda, budget);
    double most = extreme(subject.program(), quantity, Sense.MAX, lambda, budget);
    assertThat(least)
        .as("the least of " + where)
        .isBetween(at.leastAtLeast() - Truth.slack(least), at.leastAtMost() + Truth.slack(least));
    assertThat(most)
        .as("the most of " + where)
        .isBetween(at.mostAtLeast() - Truth.slack(most), at.mostAtMost() + Truth.slack(most));
    if (!Double.isNaN(at.plan())) {
      assertThat(at.plan())
          .as("the plan of " + where)
          .isBetween(least - Truth.slack(least), most + Truth.slack(most));
    }
  }

  /** States the question at one λ anew, with none of the product's reformulations. */
  private static double extreme(
      ParametricProgram program, Quantity quantity, Sense direction, double lambda, double budget) {
    LinearProgram plain = program.at(lambda);
    double room = budget - plain.constant();
    ProgramBuilder builder = program.toBuilder().sense(direction).constant(0, 0);
    int row =
        program.sense() == Sense.MIN
            ? builder.row("", NEGATIVE_INFINITY, room)
            : builder.row("", room, POSITIVE_INFINITY);
    for (int j = 0; j < program.columns(); j++) {
      builder.add(row, j, plain.cost().get(j));
      builder.cost(j, quantity.columns().getOrDefault(program.columnName(j), 0.0));
    }
    // A row's activity keeps its own form, so that it is exactly constant along an equality's rays.
    for (int i = 0; i < program.rows(); i++) {
      if (quantity.rows().containsKey(program.rowName(i))) {
        for (int j = 0; j < program.columns(); j++) {
          builder.cost(j, program.base().matrix().get(i, j), program.delta().get(i, j));
        }
        for (Term term : program.terms()) {
          if (term.row() == i && term.column() != Term.ONE) {
            builder.add(term.movedTo(Term.OBJECTIVE, term.column(), 1));
          }
        }
      }
    }
    return Oracle.value(builder.build(), lambda);
  }

  @Provide
  Arbitrary<Case> lps() {
    return Programs.lps();
  }

  @Provide
  Arbitrary<Case> milps() {
    return Programs.milps();
  }

  @Provide
  Arbitrary<Case> curved() {
    return Programs.curved();
  }

  @Provide
  Arbitrary<Case> degenerateLps() {
    return Programs.degenerateLps();
  }
}
