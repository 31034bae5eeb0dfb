package dev.corridor.cli.internal;

import dev.corridor.analysis.Analysis;
import dev.corridor.analysis.Corridor;
import dev.corridor.core.Interval;
import dev.corridor.core.ParametricProgram;
import dev.corridor.core.Result;
import dev.corridor.formats.ResultJson;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The main command. */
@Command(
    name = "bound",
    description = "Enclose the optimum over a range of the parameter.",
    customSynopsis = {
      "corridor bound EXPORT EXPORT... --values V,V,...            [OPTIONS]",
      "       corridor bound --export COMMAND           --from A --to B [OPTIONS]",
      "       corridor bound MODEL --delta D.csv        --from A --to B [OPTIONS]",
      "       corridor bound MODEL --scale ROWS:COLUMNS --from A --to B [OPTIONS]",
      "       corridor bound MODEL_AT_A MODEL_AT_B      --from A --to B [OPTIONS]"
    })
public final class BoundCommand extends Subcommand {
  @Parameters(
      arity = "0..*",
      paramLabel = "MODEL",
      description = "An MPS or LP file, or several exports of one model.")
  private List<Path> models = new ArrayList<>();

  @Mixin private RangeOptions range = new RangeOptions();
  @Mixin private ModelOptions model = new ModelOptions();
  @Mixin private GoalOptions goal = new GoalOptions();
  @Mixin private SolverOptions solver = new SolverOptions();
  @Mixin private OutputOptions outputs = new OutputOptions();
  @Mixin private NameOption label = new NameOption();

  @Option(
      names = "--certificate",
      paramLabel = "F",
      description = "Write the witnesses, for 'verify' and 'solution'.")
  private @Nullable Path certificate;

  @Option(names = "--resume", paramLabel = "F.json", description = "Go on from an earlier result.")
  private @Nullable Path resume;

  @Option(
      names = "--dialogue",
      description = "Talk to the calling program in lines of JSON, as the Python package does.")
  private boolean talks;

  private final Function<List<Path>, Corridor> loader;
  private final UnaryOperator<Analysis> defaults;

  /** Whether the words that this command got start the run again. */
  private final boolean isRepeatable;

  BoundCommand() {
    loader = Preload::withPlugins;
    defaults = UnaryOperator.identity();
    isRepeatable = true;
  }

  /** Creates the command for another launcher, whose own words are not known here. */
  public BoundCommand(Function<List<Path>, Corridor> loader, UnaryOperator<Analysis> defaults) {
    this.loader = loader;
    this.defaults = defaults;
    isRepeatable = false;
  }

  @Override
  public Integer call() {
    Optional<Dialogue> dialogue =
        talks ? Optional.of(new Dialogue(System.in, out())) : Optional.empty();
    dialogue.ifPresent(model::askOf);
    Supplier<Corridor> corridor = solver.loadAhead(loader);
    Optional<Path> earlier = Optional.ofNullable(resume);
    outputs.requireUsable(
        model.files(models), earlier.stream().toList(), Optional.ofNullable(certificate));
    Interval whole = range.range(model.span());
    Optional<Result> start = earlier.map(ResultJson::read);
    start.ifPresent(model::readFor);
    model.limitTime(goal.seconds());
    ParametricProgram program =
        model.readParametric(
            models, whole, label.name().or(() -> start.map(Result::parameter)).orElse("λ"), err());
    goal.limitTo(model.secondsLeft());
    Analysis analysis =
        goal.applyTo(defaults.apply(corridor.get().analysis(program, whole)))
            .solver(solver.name())
            .onWarning(this::warn);
    model.labels(models).forEach(analysis::label);
    label.name().ifPresent(analysis::parameter);
    outputs.json().ifPresent(analysis::checkpoint);
    Optional.ofNullable(certificate).ifPresent(analysis::certificate);
    start.ifPresent(analysis::resume);
    try (Interruption interruption = new Interruption()) {
      Result result;
      try (ProgressDisplay display = new ProgressDisplay(err(), ProgressDisplay.hasTerminal())) {
        dialogue.ifPresent(caller -> caller.stopAtEnd(interruption.cancellation()));
        analysis.onActivity(dialogue.isPresent() ? dialogue.get()::progress : display::show);
        result = analysis.cancellation(interruption.cancellation()).run();
      }
      try {
        outputs.write(result);
      } finally {
        dialogue.ifPresentOrElse(
            caller -> caller.summary(SummaryJson.of(result)),
            () ->
                outputs.summarise(
                    result,
                    new Advice(
                        isRepeatable ? Optional.of(words()) : Optional.empty(),
                        outputs.json().filter(Files::isRegularFile)),
                    out()));
        out().flush();
      }
    }
    return 0;
  }
}
