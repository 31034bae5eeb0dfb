package dev.corridor.analysis;

import dev.corridor.core.Decisions;
import dev.corridor.core.InputException;
import dev.corridor.core.Interval;
import dev.corridor.core.ParametricProgram;
import dev.corridor.core.Quantity;
import dev.corridor.core.Slack;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * The options for enclosing some quantities over the plans that are nearly optimal, set in a chain
 * that ends with {@link #run()}. A bad option throws {@link InputException}, at the latest when the
 * run starts and before any solve.
 */
public final class DecisionAnalysis extends JointAnalysis<DecisionAnalysis> {
  private final ParametricProgram program;
  private final Interval range;
  private final List<Quantity> quantities;
  private Slack slack = Slack.relative(0.01);
  private double gap = 0.02;
  private Optional<String> parameter = Optional.empty();
  private Optional<Decisions> earlier = Optional.empty();

  DecisionAnalysis(
      Corridor corridor, ParametricProgram program, Interval range, List<Quantity> quantities) {
    super(corridor);
    this.program = program;
    this.range = range;
    this.quantities = List.copyOf(quantities);
  }

  /** Sets how much worse than the optimum a plan may be; the default is 1% of |f|. */
  public DecisionAnalysis slack(Slack allowed) {
    slack = allowed;
    return this;
  }

  /** Closes each edge to this share of its quantity's whole span; the default is 0.02. */
  public DecisionAnalysis gap(double share) {
    OptionChecks.require(
        share > 0 && Double.isFinite(share), "the gap must be a finite number above 0", share);
    gap = share;
    return this;
  }

  /** Labels the parameter. */
  public DecisionAnalysis parameter(String name) {
    parameter = Optional.of(name);
    return this;
  }

  /** Goes on from earlier decisions with the same program, range, quantities and slack. */
  public DecisionAnalysis resume(Decisions decisions) {
    earlier = Optional.of(decisions);
    return this;
  }

  @Override
  DecisionAnalysis self() {
    return this;
  }

  /** Runs the analysis. Its enclosures hold whatever made it stop. */
  public Decisions run() {
    program.requireDefinedOn(range);
    if (quantities.isEmpty()) {
      throw new InputException("give at least one quantity");
    }
    Set<String> names = new HashSet<>();
    for (Quantity quantity : quantities) {
      if (!names.add(quantity.name())) {
        throw new InputException("two quantities have the name '" + quantity.name() + "'");
      }
    }
    String label =
        parameter.or(() -> earlier.map(before -> before.optimum().parameter())).orElse("λ");
    DecisionQuestion question = new DecisionQuestion(program, range, label, quantities, slack, gap);
    try (BandRuns runs = new BandRuns(options, program)) {
      return new DecisionRounds(question, runs).run(earlier);
    }
  }
}
