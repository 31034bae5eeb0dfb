package dev.corridor.formats;

import dev.corridor.core.InputException;
import dev.corridor.formats.internal.AtomicFile;
import dev.corridor.formats.internal.FileFaults;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Writes files so that a reader, or a crash, finds either the old content or all of the new. A
 * device or a pipe is written to and never replaced. Every failure is an {@link InputException}
 * that names the file and the cause.
 */
public final class OutputFiles {
  private OutputFiles() {}

  /** Fails now, before any long work, if the file could not be written later. */
  public static void requireWritable(Path file) {
    AtomicFile.requireWritable(file);
  }

  /** Makes a folder and those above it, unless they exist. */
  public static void createFolder(Path folder) {
    try {
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
    } catch (IOException e) {
      throw new InputException(folder + ": cannot make this folder: " + FileFaults.reason(e), e);
    }
  }

  /** Writes text as UTF-8. */
  public static void write(Path file, CharSequence text) {
    AtomicFile.write(file, out -> out.append(text));
  }

  /** Writes bytes. */
  public static void write(Path file, byte[] bytes) {
    AtomicFile.writeBytes(file, out -> out.write(bytes));
  }
}
