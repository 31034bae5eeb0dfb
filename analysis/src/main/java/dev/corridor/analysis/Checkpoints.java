package dev.corridor.analysis;

import static java.lang.Double.POSITIVE_INFINITY;

import dev.corridor.core.InputException;
import dev.corridor.formats.OutputFiles;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Rewrites a file while work goes on, at a tenth of the time spent so far. */
final class Checkpoints {
  private static final double SHORTEST_PAUSE = 1;
  private static final double LONGEST_PAUSE = 30;

  private final @Nullable Path file;
  private final Consumer<String> warnings;
  private final long start = System.nanoTime();
  private double next;
  private boolean hasWarned;

  Checkpoints(@Nullable Path file, Consumer<String> warnings) {
    this.file = file;
    this.warnings = warnings;
    if (file != null) {
      OutputFiles.requireWritable(file);
      // An earlier file is not replaced by an empty band, and a pipe or device gets no checkpoints.
      boolean isOrdinary = Files.isRegularFile(file) && !file.toAbsolutePath().startsWith("/dev");
      next = !Files.exists(file) ? 0 : isOrdinary ? SHORTEST_PAUSE : POSITIVE_INFINITY;
    }
  }

  /** Returns the seconds between two checkpoints after some time. */
  static double pause(double seconds) {
    return Math.max(SHORTEST_PAUSE, Math.min(LONGEST_PAUSE, seconds / 10));
  }

  void writeIfDue(Consumer<Path> writer) {
    if (file != null && elapsed() >= next) {
      try {
        writer.accept(file);
      } catch (InputException e) {
        // The disk may have room again by the end, so the work goes on.
        if (!hasWarned) {
          warnings.accept("no checkpoint was written: " + e.getMessage());
        }
        hasWarned = true;
      }
      next = elapsed() + pause(elapsed());
    }
  }

  private double elapsed() {
    return (System.nanoTime() - start) / 1e9;
  }
}
