package dev.corridor.cli.internal;

import dev.corridor.analysis.Corridor;
import dev.corridor.analysis.Ranker;
import dev.corridor.core.Effect;
import dev.corridor.core.Fingerprint;
import dev.corridor.core.InputException;
import dev.corridor.core.ParameterSet;
import dev.corridor.core.Ranking;
import dev.corridor.formats.ModelReader;
import dev.corridor.formats.RankingJson;
import dev.corridor.formats.ResultJson;
import dev.corridor.solver.Cancellation;
import dev.corridor.solver.Sense;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "rank",
    description = "Rank parameters by how far each, moving alone, can move the optimum.")
final class RankCommand extends Subcommand {
  @Parameters(paramLabel = "MODEL", description = "An MPS or LP file.")
  private Path model;

  @Option(
      names = "--parameters",
      required = true,
      paramLabel = "P.csv",
      description = "A line for each parameter: name,from,to and one of scale, delta and export.")
  private Path parameters;

  @Option(
      names = "--sense",
      paramLabel = "min|max",
      description = "Overrides the file's direction of optimisation.")
  private @Nullable Sense sense;

  @Option(
      names = "--gap",
      paramLabel = "G",
      description = "Enclose each extreme to G x the largest effect (default: 0.01).")
  private @Nullable Double gap;

  @Option(
      names = "--abs-gap",
      paramLabel = "G",
      description = "The same in the objective's units, in place of --gap.")
  private @Nullable Double absoluteGap;

  @Option(
      names = "--export-jobs",
      paramLabel = "N",
      description = "Run up to N exports of a parameter side by side (default: 1).")
  private int jobs = 1;

  @Option(
      names = "--time-limit",
      paramLabel = "S",
      description = "Seconds for all parameters together (default: none).")
  private @Nullable Double seconds;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "How many threads work at a time (default: all cores).")
  private @Nullable Integer threads;

  @Option(
      names = "--cross-check",
      paramLabel = "SOLVER",
      description = "Have a second back end repeat each integer solve.")
  private @Nullable String crossCheck;

  @Mixin private FixOptions fix = new FixOptions();
  @Mixin private SolverOptions solver = new SolverOptions();
  @Mixin private OutputOptions outputs = new OutputOptions();

  @Option(
      names = "--bands",
      paramLabel = "DIR",
      description = "Write each parameter's band there, as an ordinary result.")
  private @Nullable Path bands;

  @Option(names = "--certificates", description = "Write a certificate beside each of those.")
  private boolean certifies;

  @Option(names = "--resume", paramLabel = "F.json", description = "Go on from an earlier ranking.")
  private @Nullable Path resume;

  @Option(
      names = "--dialogue",
      description = "Talk to the calling program in lines of JSON, as the Python package does.")
  private boolean talks;

  @Option(
      names = "--ask-exports",
      description = "With --dialogue, ask the calling program for exports, and run no command.")
  private boolean asks;

  @Override
  public Integer call() {
    GoalOptions.requireOneGap(gap, absoluteGap);
    fix.check();
    if (asks && !talks) {
      throw new InputException("--ask-exports needs --dialogue");
    }
    if (certifies && bands == null) {
      throw new InputException("--certificates needs --bands DIR");
    }
    Supplier<Corridor> corridor = solver.loadAhead();
    Optional<Path> earlier = Optional.ofNullable(resume);
    List<Path> used =
        outputs.requireUsable(
            Stream.concat(Stream.of(model, parameters), fix.file().stream()).toList(),
            earlier.stream().toList(),
            Optional.empty());
    Optional<Ranking> start = earlier.map(RankingJson::read);
    Optional<Dialogue> dialogue =
        talks ? Optional.of(new Dialogue(System.in, out())) : Optional.empty();
    ParameterSet free =
        read(
            dialogue,
            start,
            delta -> {
              outputs.requireApartFrom(delta);
              used.add(delta);
            });
    ParameterSet set = fix.applyTo(free, model);
    start
        .map(Ranking::options)
        .filter(then -> !Fingerprint.of(set.model()).model().equals(then.get("fingerprint")))
        .ifPresent(then -> fix.requireSameAs(then, "the ranking"));
    Ranker ranker = configured(corridor.get().ranker(set));
    start.ifPresent(ranker::resume);
    Optional<BandFiles> files =
        Optional.ofNullable(bands).map(folder -> new BandFiles(folder, set.parameters()));
    files.ifPresent(folder -> folder.prepare(used, certifies));
    files.filter(unused -> certifies).ifPresent(folder -> ranker.certificates(folder::certificate));
    try (Interruption interruption = new Interruption()) {
      Ranking ranking =
          run(
              ranker.cancellation(interruption.cancellation()),
              set,
              dialogue,
              interruption.cancellation());
      try {
        outputs.write(ranking);
        files.ifPresent(
            folder ->
                ranking
                    .effects()
                    .forEach(
                        effect -> ResultJson.write(effect.band(), folder.result(effect.name()))));
      } finally {
        Advice advice = Advice.after(words(), outputs);
        dialogue.ifPresentOrElse(
            caller -> caller.summary(SummaryJson.of(ranking)),
            () -> outputs.summarise(ranking, advice, out()));
        out().flush();
      }
    }
    return 0;
  }

  private ParameterSet read(
      Optional<Dialogue> dialogue, Optional<Ranking> start, Consumer<Path> deltaFiles) {
    ModelReader plain =
        new ModelReader(err()::println)
            .onDeltaFile(deltaFiles)
            .forResults(
                start.stream()
                    .flatMap(earlier -> earlier.effects().stream())
                    .map(Effect::band)
                    .toList())
            .withExportJobs(jobs);
    ModelReader reader = sense == null ? plain : plain.withSense(sense);
    if (asks && dialogue.isPresent()) {
      return reader.readParameters(model, parameters, dialogue.get()::export);
    }
    Double limit = seconds;
    if (limit == null || limit < 0) {
      return reader.readParameters(model, parameters);
    }
    long begun = System.nanoTime();
    ParameterSet set =
        reader.withExportTimeLimit(GoalOptions.duration(limit)).readParameters(model, parameters);
    // Only exports add assumptions, and other reading is not charged to the limit.
    if (set.parameters().stream()
        .anyMatch(each -> !each.program().assumptions().equals(set.model().assumptions()))) {
      seconds = Math.max(0, limit - (System.nanoTime() - begun) / 1e9);
    }
    return set;
  }

  private Ranker configured(Ranker ranker) {
    Optional.ofNullable(gap).ifPresent(ranker::gap);
    Optional.ofNullable(absoluteGap).ifPresent(ranker::absoluteGap);
    Optional.ofNullable(seconds).map(GoalOptions::duration).ifPresent(ranker::timeLimit);
    Optional.ofNullable(threads).ifPresent(ranker::threads);
    Optional.ofNullable(crossCheck).ifPresent(ranker::crossCheck);
    outputs.json().ifPresent(ranker::checkpoint);
    fix.labels().forEach(ranker::label);
    return ranker
        .solver(solver.name())
        .label("model", String.valueOf(model.getFileName()))
        .onWarning(this::warn);
  }

  private Ranking run(
      Ranker ranker, ParameterSet set, Optional<Dialogue> dialogue, Cancellation stop) {
    try (ProgressDisplay display = new ProgressDisplay(err(), ProgressDisplay.hasTerminal())) {
      dialogue.ifPresent(caller -> caller.stopAtEnd(stop));
      return ranker
          .onProgress(
              progress -> {
                String text = ProgressDisplay.words(progress, set.parameters().size());
                dialogue.ifPresentOrElse(
                    caller ->
                        caller.progress(
                            progress.done(), progress.solves(), progress.seconds(), text),
                    () -> display.show(text, progress.seconds()));
              })
          .run();
    }
  }
}
