package dev.corridor.spark.internal;

import com.google.inject.multibindings.OptionalBinder;
import dev.corridor.analysis.Analysis;
import dev.corridor.analysis.Corridor;
import dev.corridor.cli.CustomBoundCommand;
import dev.corridor.core.InputException;
import dev.corridor.core.Result;
import dev.corridor.refinement.Engine;
import dev.corridor.refinement.Observer;
import dev.corridor.refinement.Setup;
import dev.corridor.refinement.Start;
import dev.corridor.solver.Cancellation;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.apache.spark.SparkConf;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The command that {@code spark-submit} starts: {@code bound}, with executors doing the solves. */
@Command(
    name = "corridor-spark",
    description = "Enclose the optimum over a range of the parameter, on a Spark cluster.",
    customSynopsis = "spark-submit [SPARK OPTIONS] corridor-spark.jar bound MODEL [OPTIONS]",
    mixinStandardHelpOptions = true,
    sortOptions = false,
    footer = "Here --threads counts the threads of each task, and its default is spark.task.cpus.")
public final class SparkBound extends CustomBoundCommand {
  @Option(
      names = "--tasks",
      paramLabel = "N",
      description = "How many tasks are out at a time (default: as many as the cores can run).")
  private @Nullable Integer tasks;

  @Option(
      names = "--task-seconds",
      paramLabel = "S",
      description = "How long a task works before it reports; grows if too short (default: 30).")
  private double taskSeconds = 30;

  private final SparkLink link;
  private Optional<String> failure = Optional.empty();

  private SparkBound(SparkLink link) {
    this.link = link;
  }

  public static void main(String[] arguments) {
    exit((out, err) -> run(new SparkConf(), out, err, arguments));
  }

  /** Runs one command line, with or without the word "bound", and returns its exit status. */
  static int run(SparkConf settings, PrintWriter out, PrintWriter err, String... arguments) {
    int first = arguments.length > 0 && arguments[0].equals("bound") ? 1 : 0;
    try (SparkLink link = new SparkLink(settings)) {
      return new SparkBound(link)
          .execute(out, err, Arrays.copyOfRange(arguments, first, arguments.length));
    }
  }

  @Override
  public Integer call() {
    if (tasks != null && tasks < 1) {
      throw new InputException("--tasks must be at least 1, not " + tasks);
    }
    if (taskSeconds <= 0) {
      throw new InputException("--task-seconds must be above 0, not " + taskSeconds);
    }
    int status = super.call();
    failure.ifPresent(cause -> err().println("error: " + cause));
    return failure.isPresent() ? 1 : status;
  }

  @Override
  protected Corridor load(List<Path> plugins) {
    Engine engine =
        (setup, start, observer, cancellation) ->
            drive(setup, start, plugins, observer, cancellation);
    return Corridor.withPlugins(
        plugins,
        binder ->
            OptionalBinder.newOptionalBinder(binder, Engine.class).setBinding().toInstance(engine));
  }

  @Override
  protected Analysis withDefaults(Analysis analysis) {
    return analysis.threads(link.taskCores());
  }

  private Result drive(
      Setup setup, Start start, List<Path> plugins, Observer observer, Cancellation cancellation) {
    Cluster cluster =
        link.open(
            Workshop.of(setup, observer.witnesses().isPresent(), plugins),
            setup.settings().threads(),
            tasks == null ? OptionalInt.empty() : OptionalInt.of(tasks));
    Driver driver = new Driver(setup, start, cluster, taskSeconds, observer);
    Result result = driver.run(cancellation);
    failure = driver.failure();
    return result;
  }
}
