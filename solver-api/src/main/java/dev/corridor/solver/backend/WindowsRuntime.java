package dev.corridor.solver.backend;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/**
 * The C++ runtime that a JDK for Windows bundles. Java has loaded it before any solver, so the
 * solvers get it too, and one older than they were built for ends the process at their first lock.
 */
public final class WindowsRuntime {
  private static final int MAJOR = 14;
  private static final int MINOR = 40;

  /** Marks a library's version record, in which the version comes eight bytes on. */
  private static final int SIGNATURE = 0xFEEF04BD;

  private WindowsRuntime() {}

  /** Returns why this JDK cannot load the native solvers, if it cannot. */
  public static Optional<String> obstacle() {
    return obstacle(Path.of(System.getProperty("java.home"), "bin", "msvcp140.dll"));
  }

  static Optional<String> obstacle(Path library) {
    if (!Files.isRegularFile(library)) {
      return Optional.empty();
    }
    ByteBuffer bytes;
    try {
      bytes = ByteBuffer.wrap(Files.readAllBytes(library)).order(ByteOrder.LITTLE_ENDIAN);
    } catch (IOException e) {
      return Optional.of(library + " cannot be read, and may be too old for it");
    }
    for (int at = 0; at + 12 <= bytes.limit(); at += 4) {
      if (bytes.getInt(at) == SIGNATURE) {
        int version = bytes.getInt(at + 8);
        return version >= (MAJOR << 16 | MINOR)
            ? Optional.empty()
            : Optional.of(
                "%s has version %d.%d, and would crash it; use a JDK with %d.%d or later"
                    .formatted(library, version >> 16, version & 0xffff, MAJOR, MINOR));
      }
    }
    return Optional.empty();
  }
}
