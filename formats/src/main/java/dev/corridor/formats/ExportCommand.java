package dev.corridor.formats;

import static java.lang.Double.POSITIVE_INFINITY;

import dev.corridor.core.InputException;
import dev.corridor.formats.internal.exports.OutputTail;
import dev.corridor.formats.internal.exports.Words;
import dev.corridor.formats.internal.model.Names;
import java.io.File;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.TimeUnit;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A user's command that writes a model at one value of its parameter, for {@link
 * ModelReader#readExports(DoubleFunction, Interval)}. It is split into words as a shell would, but
 * for a backslash on Windows, and run without one. It gets no input, and its output is shown only
 * if it fails. If this process is ended by a signal, or the calling thread is interrupted, so is
 * the command.
 */
public final class ExportCommand implements DoubleFunction<Path> {
  private static final String VALUE = "{value}";
  private static final String FILE = "{file}";

  /** How long a command has to end of its own accord, once it is asked to. */
  private static final long GRACE_SECONDS = 2;

  private final List<String> words;
  private final Path folder;
  private final String extension;
  private final Optional<Path> home;

  /**
   * Creates the command.
   *
   * @param command in which <code>{value}</code> stands for a plain decimal, and <code>{file}
   *     </code> for the file to write
   * @param folder where the exports go, each as {@code export_VALUE.EXTENSION}; they stay there
   * @param extension such as "lp" or "mps", which tells most tools the format
   */
  public ExportCommand(String command, Path folder, String extension) {
    this(command, folder, extension, Optional.empty());
  }

  /** Creates a command that may run in another folder than this process. */
  ExportCommand(String command, Path folder, String extension, Optional<Path> home) {
    this.home = home;
    words = Words.of(command, File.separatorChar == '/');
    for (String slot : List.of(VALUE, FILE)) {
      if (words.stream().noneMatch(word -> word.contains(slot))) {
        throw new InputException(
            "the export command "
                + Names.quote(command)
                + " lacks "
                + slot
                + "; write it like 'python make.py {value} {file}'");
      }
    }
    this.folder = folder.toAbsolutePath();
    this.extension = extension;
  }

  /**
   * Runs the command at one value, and returns the file that it wrote.
   *
   * @throws InputException if it fails, with the value and the command's last output
   */
  @Override
  public Path apply(double value) {
    return run(value, POSITIVE_INFINITY);
  }

  static String decimal(double value) {
    return BigDecimal.valueOf(value + 0.0).stripTrailingZeros().toPlainString();
  }

  Path fileAt(double value) {
    return folder.resolve("export_" + decimal(value) + "." + extension);
  }

  /** Runs the command for at most some seconds. */
  Path run(double value, double seconds) {
    String decimal = decimal(value);
    Path file = fileAt(value);
    String subject = "the export command at " + decimal;
    try {
      Files.createDirectories(folder);
      Files.deleteIfExists(file);
      Ending ending =
          run(
              new ProcessBuilder(
                      words.stream()
                          .map(word -> word.replace(VALUE, decimal).replace(FILE, file.toString()))
                          .toList())
                  .directory(home.map(Path::toFile).orElse(null))
                  .redirectErrorStream(true),
              seconds);
      if (ending.status.isEmpty()) {
        Files.deleteIfExists(file);
        throw new InputException(
            subject + " was stopped at the time limit" + ending.output.words());
      }
      int status = ending.status.getAsInt();
      if (status != 0 || !Files.isRegularFile(file)) {
        throw new InputException(
            subject
                + (status != 0 ? " failed with status " + status : " did not write " + file)
                + hint()
                + ending.output.words());
      }
      return file;
    } catch (IOException e) {
      throw new InputException(
          subject + " could not be run: " + Names.printable(String.valueOf(e.getMessage())), e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InputException(subject + " was interrupted", e);
    }
  }

  /** How a command has ended; it has no status if its time ran out. */
  private record Ending(OptionalInt status, OutputTail output) {}

  private static Ending run(ProcessBuilder command, double seconds)
      throws IOException, InterruptedException {
    Child child = new Child();
    Thread hook = new Thread(child::end);
    try {
      Runtime.getRuntime().addShutdownHook(hook);
      Process process = child.start(command);
      process.getOutputStream().close();
      OutputTail output = new OutputTail(process.getInputStream());
      boolean hasEnded =
          process.waitFor((long) Math.min(1e15, seconds * 1e3), TimeUnit.MILLISECONDS);
      return new Ending(
          hasEnded ? OptionalInt.of(process.exitValue()) : OptionalInt.empty(), output);
    } catch (IllegalStateException shuttingDown) {
      throw new InterruptedException();
    } finally {
      child.end();
      try {
        Runtime.getRuntime().removeShutdownHook(hook);
      } catch (IllegalStateException shuttingDown) {
        // The hook is running, and has nothing left to do.
      }
    }
  }

  /** A process that cannot be started once it has been ended. */
  private static final class Child {
    private @Nullable Process process;
    private boolean isEnded;

    synchronized Process start(ProcessBuilder command) throws IOException, InterruptedException {
      if (isEnded) {
        throw new InterruptedException();
      }
      process = command.start();
      return process;
    }

    synchronized void end() {
      isEnded = true;
      if (process != null && process.isAlive()) {
        List<ProcessHandle> all =
            Stream.concat(Stream.of(process.toHandle()), process.descendants()).toList();
        all.forEach(ProcessHandle::destroy);
        Process unused =
            process.onExit().completeOnTimeout(process, GRACE_SECONDS, TimeUnit.SECONDS).join();
        all.forEach(ProcessHandle::destroyForcibly);
      }
    }
  }

  private String hint() {
    return words.stream().anyMatch(word -> word.matches("[|&;<>]+|\\d?>.*"))
        ? " (it runs without a shell; put pipes and redirections in a script)"
        : "";
  }
}
