package dev.corridor.formats.internal.exports;

import dev.corridor.core.InputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Where an export command writes. Exports can take minutes, so after a failure they are kept in any
 * case.
 */
public final class ExportFolder {
  private ExportFolder() {}

  /** Does some work in the folder that is given, or else in a temporary one. */
  public static <T> T use(Optional<Path> kept, Consumer<String> messages, Function<Path, T> work) {
    Path folder = kept.orElseGet(ExportFolder::temporaryFolder);
    boolean isDone = false;
    try {
      T found = work.apply(folder);
      isDone = true;
      return found;
    } finally {
      if (!isDone && holdsAnExport(folder)) {
        messages.accept("the exports so far are kept in " + folder);
      } else if (kept.isEmpty()) {
        delete(folder);
      }
    }
  }

  private static boolean holdsAnExport(Path folder) {
    try (Stream<Path> files = Files.list(folder)) {
      return files.anyMatch(file -> String.valueOf(file.getFileName()).startsWith("export_"));
    } catch (IOException | UncheckedIOException e) {
      return false;
    }
  }

  private static Path temporaryFolder() {
    try {
      return Files.createTempDirectory("corridor-exports-");
    } catch (IOException e) {
      throw new InputException(
          "there is no temporary folder for the exports; give --keep-exports DIR", e);
    }
  }

  private static void delete(Path folder) {
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    } catch (IOException | UncheckedIOException e) {
      // What is left is in the system's temporary folder, and does no harm.
    }
  }
}
