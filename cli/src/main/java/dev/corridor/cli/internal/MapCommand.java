package dev.corridor.cli.internal;

import dev.corridor.analysis.Corridor;
import dev.corridor.analysis.MapAnalysis;
import dev.corridor.core.BiparametricProgram;
import dev.corridor.core.InputException;
import dev.corridor.core.ParameterMap;
import dev.corridor.formats.MapJson;
import dev.corridor.solver.Sense;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "map",
    description = "Bound the optimum over two parameters, one of them only in costs or limits.",
    customSynopsis = "corridor map (MODEL | --export COMMAND) --parameters P.csv [OPTIONS]")
final class MapCommand extends Subcommand {
  @Parameters(arity = "0..*", paramLabel = "MODEL", description = "An MPS or LP file.")
  private List<Path> models = new ArrayList<>();

  @Option(
      names = "--parameters",
      required = true,
      paramLabel = "P.csv",
      description =
          "Two lines, as for 'rank'. With --export they have only name,from,to, and the command has each name in braces.")
  private Path parameters;

  @Option(
      names = "--gap",
      paramLabel = "G",
      description = "Close the map to G x the optimum's spread (default: 0.01).")
  private double gap = 0.01;

  @Option(
      names = "--sense",
      paramLabel = "min|max",
      description = "Overrides the file's direction of optimisation.")
  private @Nullable Sense sense;

  @Mixin private ThresholdOption threshold = new ThresholdOption();
  @Mixin private ExportOptions export = new ExportOptions();
  @Mixin private FixOptions fix = new FixOptions();
  @Mixin private LongRunOptions run = new LongRunOptions();
  @Mixin private SolverOptions solver = new SolverOptions();
  @Mixin private OutputOptions outputs = new OutputOptions();
  @Mixin private GridOption grid = new GridOption();

  @Override
  public Integer call() {
    if (!(gap > 0 && Double.isFinite(gap))) {
      throw new InputException("the gap must be a finite number above 0, not " + gap);
    }
    grid.requireValidForMap();
    Map<String, String> labels = new LinkedHashMap<>(threshold.labels());
    Optional<Dialogue> dialogue = run.dialogue(out());
    dialogue.ifPresent(export::askOf);
    Supplier<Corridor> corridor = solver.loadAhead();
    outputs.requireUsable(
        Stream.of(models, List.of(parameters), fix.file().stream().toList())
            .flatMap(List::stream)
            .toList(),
        run.resume().stream().toList(),
        run.certificate());
    Optional<ParameterMap> start = run.resume().map(MapJson::read);
    PairInput input =
        new PairInput(models, Optional.of(parameters), export, fix, Optional.ofNullable(sense));
    long begun = System.nanoTime();
    BiparametricProgram program =
        input.read(
            reader ->
                reader
                    .withExportTimeLimit(GoalOptions.duration(run.seconds()))
                    .onDeltaFile(this::keep),
            start,
            err());
    boolean isCharged = export.command().isPresent() && export.runsCommand();
    labels.putAll(input.labels());
    MapAnalysis analysis =
        corridor.get().map(program).gap(gap).solver(solver.name()).onWarning(this::warn);
    run.applyTo(analysis, run.seconds() - (isCharged ? (System.nanoTime() - begun) / 1e9 : 0));
    labels.forEach(analysis::label);
    outputs.json().ifPresent(analysis::checkpoint);
    start.ifPresent(analysis::resume);
    LongRunOptions.watch(
        dialogue,
        err(),
        (stop, progress) -> analysis.cancellation(stop).onProgress(progress).run(),
        map -> {
          try {
            outputs.write(map, grid);
          } finally {
            dialogue.ifPresentOrElse(
                caller -> caller.summary(MapSummary.json(map)),
                () -> outputs.summarise(map, Advice.after(words(), outputs), out()));
            out().flush();
          }
        });
    return 0;
  }

  private void keep(Path delta) {
    outputs.requireApartFrom(delta);
    run.certificate().ifPresent(file -> OutputOptions.claim(file, new ArrayList<>(List.of(delta))));
  }
}
