package dev.corridor.cli.internal;

import dev.corridor.analysis.JointAnalysis;
import dev.corridor.analysis.Stage;
import dev.corridor.solver.Cancellation;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of a command that runs many bands: what it may spend, prove and go on from. */
final class LongRunOptions {
  @Option(
      names = "--time-limit",
      paramLabel = "S",
      description = "Seconds of exports and analysis (default: none).")
  private @Nullable Double seconds;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "How many threads work at a time (default: all cores).")
  private @Nullable Integer threads;

  @Option(
      names = "--cross-check",
      paramLabel = "SOLVER",
      description = "Have a second back end repeat each integer solve, and keep the weaker bound.")
  private @Nullable String crossCheck;

  @Option(
      names = "--certificate",
      paramLabel = "F",
      description = "Write the witnesses of all bands, for 'verify'.")
  private @Nullable Path certificate;

  @Option(names = "--resume", paramLabel = "F.json", description = "Go on from an earlier --out.")
  private @Nullable Path resume;

  @Option(
      names = "--dialogue",
      description = "Talk to the calling program in lines of JSON, as the Python package does.")
  private boolean talks;

  /** Returns the time limit, which may be infinite. */
  double seconds() {
    return GoalOptions.seconds(seconds);
  }

  /** Gives an analysis these options, with the time that exports have left. */
  void applyTo(JointAnalysis<?> analysis, double secondsLeft) {
    if (Double.isFinite(seconds())) {
      analysis.timeLimit(GoalOptions.duration(Math.max(0, secondsLeft)));
    }
    Optional.ofNullable(threads).ifPresent(analysis::threads);
    Optional.ofNullable(crossCheck).ifPresent(analysis::crossCheck);
    certificate().ifPresent(analysis::certificate);
  }

  Optional<Path> certificate() {
    return Optional.ofNullable(certificate);
  }

  Optional<Path> resume() {
    return Optional.ofNullable(resume);
  }

  Optional<Dialogue> dialogue(PrintWriter out) {
    return talks ? Optional.of(new Dialogue(System.in, out)) : Optional.empty();
  }

  /** Shows the progress of some work, and concludes it also after Ctrl-C. */
  static <T> void watch(
      Optional<Dialogue> dialogue,
      PrintWriter err,
      BiFunction<Cancellation, Consumer<Stage>, T> work,
      Consumer<T> conclusion) {
    try (Interruption interruption = new Interruption()) {
      T found;
      try (ProgressDisplay display = new ProgressDisplay(err, ProgressDisplay.hasTerminal())) {
        dialogue.ifPresent(caller -> caller.stopAtEnd(interruption.cancellation()));
        found =
            work.apply(
                interruption.cancellation(),
                stage -> {
                  String text = ProgressDisplay.words(stage);
                  dialogue.ifPresentOrElse(
                      caller ->
                          caller.progress(stage.done(), stage.solves(), stage.seconds(), text),
                      () -> display.show(text, stage.seconds()));
                });
      }
      conclusion.accept(found);
    }
  }
}
