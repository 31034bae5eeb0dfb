package dev.corridor.solver.highs;

import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import dev.corridor.solver.backend.WindowsRuntime;
import java.io.IOException;
import java.io.InputStream;
import java.net.JarURLConnection;
import java.net.URL;
import java.net.URLConnection;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Optional;
import java.util.zip.CRC32;

/** Loads the HiGHS library, once for the process, when this class is first used. */
final class HighsLibrary {
  /** Why the library could not be loaded, if it could not. */
  static final Optional<String> FAILURE = load();

  private HighsLibrary() {}

  private static Optional<String> load() {
    Optional<String> obstacle = WindowsRuntime.obstacle();
    if (obstacle.isPresent()) {
      return obstacle;
    }
    try {
      String name =
          Platform.isWindows()
              ? "highs.dll"
              : Platform.isMac() ? "libhighs.1.dylib" : "libhighs.so.1";
      URL resource =
          HighsLibrary.class.getResource("/ortools-" + Platform.RESOURCE_PREFIX + "/" + name);
      if (resource == null) {
        return Optional.of(
            "no HiGHS library for " + Platform.RESOURCE_PREFIX + " is on the class path");
      }
      if (Platform.isLinux()) {
        // The library's search path has empty entries, which mean the working directory.
        for (String dependency :
            List.of("libpthread.so.0", "libm.so.6", "libgcc_s.so.1", "libstdc++.so.6")) {
          NativeLibrary.getInstance(dependency);
        }
      }
      Native.register(
          HighsApi.class, NativeLibrary.getInstance(extract(resource, name).toString()));
      silenceC();
      return Optional.empty();
    } catch (IOException | RuntimeException | LinkageError e) {
      return Optional.of(
          "HiGHS could not be loaded: " + e.toString().lines().findFirst().orElse(""));
    }
  }

  /**
   * Returns the library as a file: from the user's cache if that can be written, for a quick start.
   */
  private static Path extract(URL resource, String name) throws IOException {
    URLConnection connection = resource.openConnection();
    if (connection instanceof JarURLConnection jar) {
      long checksum = jar.getJarEntry().getCrc();
      try {
        Path cached = cacheFolder().resolve("highs-" + Long.toHexString(checksum)).resolve(name);
        return Files.isRegularFile(cached) && checksum(cached) == checksum
            ? cached
            : copy(resource, cached);
      } catch (IOException | IllegalArgumentException unwritable) {
        return temporary(resource, name);
      }
    }
    return temporary(resource, name);
  }

  private static Path cacheFolder() throws IOException {
    String chosen = System.getenv("XDG_CACHE_HOME");
    Path folder =
        chosen == null || chosen.isEmpty()
            ? Path.of(System.getProperty("user.home"), ".cache")
            : Path.of(chosen);
    if (!folder.isAbsolute()) {
      throw new IOException("the user has no cache folder");
    }
    return folder.resolve("corridor");
  }

  private static long checksum(Path file) throws IOException {
    CRC32 crc = new CRC32();
    crc.update(Files.readAllBytes(file));
    return crc.getValue();
  }

  private static Path temporary(URL resource, String name) throws IOException {
    Path folder = Files.createTempDirectory("corridor");
    folder.toFile().deleteOnExit();
    Path file = copy(resource, folder.resolve(name));
    file.toFile().deleteOnExit();
    return file;
  }

  /** Copies and then renames, since another process may be loading the same file. */
  private static Path copy(URL resource, Path target) throws IOException {
    Path part = Files.createTempFile(Files.createDirectories(target.getParent()), "highs", ".part");
    try (InputStream in = resource.openStream()) {
      Files.copy(in, part, StandardCopyOption.REPLACE_EXISTING);
      return Files.move(part, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(part);
    }
  }

  /**
   * Some mixed-integer solves print to C's {@code stdout} with output switched off. Java writes to
   * the file descriptor directly, so pointing that variable at the null device hides only those
   * lines.
   */
  private static void silenceC() {
    if (Platform.isLinux() || Platform.isMac()) {
      NativeLibrary process = NativeLibrary.getProcess();
      Pointer sink = process.getFunction("fopen").invokePointer(new Object[] {"/dev/null", "w"});
      if (sink != null) {
        process
            .getGlobalVariableAddress(Platform.isMac() ? "__stdoutp" : "stdout")
            .setPointer(0, sink);
      }
    }
  }
}
