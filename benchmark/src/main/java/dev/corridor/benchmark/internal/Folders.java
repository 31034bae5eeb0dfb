package dev.corridor.benchmark.internal;

import dev.corridor.core.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Makes the folders that output goes to. */
final class Folders {
  private Folders() {}

  static Path create(Path folder) {
    try {
      return Files.isDirectory(folder) ? folder : Files.createDirectories(folder);
    } catch (IOException e) {
      throw new InputException(folder + ": cannot make this folder", e);
    }
  }
}
