package dev.corridor.cli.internal;

import dev.corridor.analysis.Corridor;
import dev.corridor.analysis.DecisionAnalysis;
import dev.corridor.core.Decisions;
import dev.corridor.core.InputException;
import dev.corridor.core.Interval;
import dev.corridor.core.ParametricProgram;
import dev.corridor.core.Slack;
import dev.corridor.formats.DecisionsJson;
import dev.corridor.formats.QuantityReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "decisions",
    description = "Enclose the least and the most that quantities can be in nearly optimal plans.",
    customSynopsis = "corridor decisions MODEL... --quantity NAME=COLUMNS... [OPTIONS]")
final class DecisionsCommand extends Subcommand {
  @Parameters(
      arity = "0..*",
      paramLabel = "MODEL",
      description = "An MPS or LP file, or several exports of one model, as for 'bound'.")
  private List<Path> models = new ArrayList<>();

  @Mixin private QuantityOptions quantities = new QuantityOptions();

  @Option(
      names = "--slack",
      paramLabel = "S",
      description = "A plan counts if its objective is within S x |f| of f (default: 0.01).")
  private @Nullable Double slack;

  @Option(
      names = "--abs-slack",
      paramLabel = "V",
      description = "The same in the objective's units, in place of --slack.")
  private @Nullable Double absoluteSlack;

  @Option(
      names = "--gap",
      paramLabel = "G",
      description = "Close each edge to G x its quantity's whole span (default: 0.02).")
  private double gap = 0.02;

  @Mixin private RangeOptions range = new RangeOptions();
  @Mixin private ModelOptions model = new ModelOptions();
  @Mixin private LongRunOptions run = new LongRunOptions();
  @Mixin private SolverOptions solver = new SolverOptions();
  @Mixin private OutputOptions outputs = new OutputOptions();
  @Mixin private GridOption grid = new GridOption();
  @Mixin private NameOption label = new NameOption();

  @Override
  public Integer call() {
    Slack allowed = slack();
    quantities.requireWellFormed();
    grid.requireValid();
    Optional<Dialogue> dialogue = run.dialogue(out());
    dialogue.ifPresent(model::askOf);
    Supplier<Corridor> corridor = solver.loadAhead();
    outputs.requireUsable(
        Stream.concat(model.files(models).stream(), quantities.file().stream()).toList(),
        run.resume().stream().toList(),
        run.certificate());
    Interval whole = range.range(model.span());
    Optional<Decisions> start = run.resume().map(DecisionsJson::read);
    start.map(Decisions::optimum).ifPresent(model::readFor);
    model.limitTime(run.seconds());
    String name = label.name().or(() -> start.map(old -> old.optimum().parameter())).orElse("λ");
    ParametricProgram program = model.readParametric(models, whole, name, err());
    DecisionAnalysis analysis =
        corridor
            .get()
            .decisions(
                program,
                whole,
                quantities.read(new QuantityReader(program, model.aliases()), err()))
            .slack(allowed)
            .gap(gap)
            .parameter(name)
            .solver(solver.name())
            .onWarning(this::warn);
    run.applyTo(analysis, model.secondsLeft());
    model.labels(models).forEach(analysis::label);
    outputs.json().ifPresent(analysis::checkpoint);
    start.ifPresent(analysis::resume);
    LongRunOptions.watch(
        dialogue,
        err(),
        (stop, progress) -> analysis.cancellation(stop).onProgress(progress).run(),
        decisions -> {
          try {
            outputs.write(decisions, grid);
          } finally {
            dialogue.ifPresentOrElse(
                caller -> caller.summary(DecisionsSummary.json(decisions)),
                () -> outputs.summarise(decisions, Advice.after(words(), outputs), out()));
            out().flush();
          }
        });
    return 0;
  }

  private Slack slack() {
    if (slack != null && absoluteSlack != null) {
      throw new InputException("give --slack or --abs-slack, not both");
    }
    return absoluteSlack != null
        ? Slack.absolute(absoluteSlack)
        : Slack.relative(slack != null ? slack : 0.01);
  }
}
