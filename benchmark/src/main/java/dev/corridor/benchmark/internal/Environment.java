package dev.corridor.benchmark.internal;

import dev.corridor.analysis.Corridor;
import dev.corridor.core.Result;
import dev.corridor.gate.Gate;
import dev.corridor.refinement.Refinement;
import dev.corridor.report.Figures;
import dev.corridor.solver.Solver;
import dev.corridor.toolkit.Accuracy;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.ZipFile;

/**
 * Where runs take place, without naming the host.
 *
 * @param build the version, with a digest of the code that runs, since code changes between
 *     versions
 */
record Environment(String machine, String build) {
  static Environment of(Corridor corridor) {
    Runtime runtime = Runtime.getRuntime();
    String machine =
        String.join(
            "; ",
            processor(),
            Figures.count(runtime.availableProcessors(), "core", "cores"),
            System.getProperty("os.name") + " " + System.getProperty("os.arch"),
            "Java " + System.getProperty("java.version"),
            "heap " + (runtime.maxMemory() >> 20) + " MB");
    Stream<Class<?>> own =
        Stream.of(
            Environment.class,
            Corridor.class,
            Refinement.class,
            Gate.class,
            Accuracy.class,
            Result.class,
            Solver.class);
    Stream<Class<?>> plugged =
        Stream.concat(corridor.methods().values().stream(), corridor.solvers().values().stream())
            .map(Object::getClass);
    List<String> code =
        Stream.concat(own, plugged)
            .map(type -> type.getProtectionDomain().getCodeSource())
            .filter(Objects::nonNull)
            .distinct()
            .map(Environment::digest)
            .sorted()
            .toList();
    return new Environment(
        machine, Corridor.version() + " " + Digest.of(code, corridor.methods().keySet()));
  }

  private static String processor() {
    String unknown = "unknown processor";
    try (Stream<String> lines = Files.lines(Path.of("/proc/cpuinfo"))) {
      return lines
          .filter(line -> line.startsWith("model name"))
          .map(line -> line.substring(line.indexOf(':') + 1).strip())
          .findFirst()
          .orElse(unknown);
    } catch (IOException | UncheckedIOException e) {
      return Objects.requireNonNullElse(System.getenv("PROCESSOR_IDENTIFIER"), unknown);
    }
  }

  /** Only the classes count, so that packing the same code again changes nothing. */
  private static String digest(CodeSource source) {
    try {
      Path place = Path.of(source.getLocation().toURI());
      if (!Files.isDirectory(place)) {
        try (ZipFile jar = new ZipFile(place.toFile())) {
          return Digest.of(
              jar.stream()
                  .filter(entry -> entry.getName().endsWith(".class"))
                  .map(entry -> entry.getCrc())
                  .sorted()
                  .toList());
        }
      }
      try (Stream<Path> files = Files.walk(place)) {
        List<Long> sums = new ArrayList<>();
        for (Path file : files.filter(path -> path.toString().endsWith(".class")).toList()) {
          CRC32 sum = new CRC32();
          sum.update(Files.readAllBytes(file));
          sums.add(sum.getValue());
        }
        return Digest.of(sums.stream().sorted().toList());
      }
    } catch (IOException | URISyntaxException e) {
      throw new IllegalStateException("the running code cannot be read", e);
    }
  }
}
