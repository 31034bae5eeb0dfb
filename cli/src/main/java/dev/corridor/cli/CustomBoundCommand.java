package dev.corridor.cli;

import dev.corridor.analysis.Analysis;
import dev.corridor.analysis.Corridor;
import dev.corridor.cli.internal.BoundCommand;
import dev.corridor.cli.internal.Main;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.BiFunction;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/**
 * {@code corridor bound} for another launcher, such as {@code spark-submit}, with all its options,
 * outputs and exit statuses. A subclass names itself and adds options with picocli's annotations,
 * and says how the library is put together.
 */
public abstract class CustomBoundCommand implements Callable<Integer> {
  @Mixin private BoundCommand bound = new BoundCommand(this::load, this::withDefaults);
  @Spec private CommandSpec spec;

  /**
   * Runs a command with the process's streams, and ends the process with its status, also after a
   * signal.
   */
  protected static void exit(BiFunction<PrintWriter, PrintWriter, Integer> command) {
    Main.exit(command);
  }

  /** Runs one command line, turning each fault into one line, and returns its exit status. */
  public final int execute(PrintWriter out, PrintWriter err, String... arguments) {
    CommandLine line = new CommandLine(this);
    line.getCommandSpec().version("corridor " + Corridor.version());
    return Main.execute(line, out, err, arguments);
  }

  /** Does the work once the options are read. A subclass may check its own options first. */
  @Override
  public Integer call() {
    return bound.call();
  }

  /** Returns the library with the plugins that {@code --plugin} named. */
  protected abstract Corridor load(List<Path> plugins);

  /** Returns an analysis with the settings that hold where no option is given. */
  protected abstract Analysis withDefaults(Analysis analysis);

  /** Returns the stream for warnings and errors. */
  protected final PrintWriter err() {
    return spec.commandLine().getErr();
  }
}
