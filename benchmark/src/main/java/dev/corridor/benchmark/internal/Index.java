package dev.corridor.benchmark.internal;

import dev.corridor.core.Interval;
import dev.corridor.core.ParametricProgram;
import dev.corridor.formats.OutputFiles;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;

/** Reads and extends the list of a folder's instances. */
final class Index {
  private static final List<String> REQUIRED = List.of("set", "name", "from", "to");
  private static final List<String> HEADER =
      List.of("set", "name", "from", "to", "rows", "columns", "integers", "nonzeros", "spread");

  private Index() {}

  static List<IndexEntry> read(Path file) {
    Map<String, IndexEntry> entries = new LinkedHashMap<>();
    for (Csv.Line line : Csv.read(file, REQUIRED).lines()) {
      double from = line.number("from");
      double to = line.number("to");
      if (from >= to || Double.isInfinite(to - from)) {
        throw line.fault("from must be less than to, by a finite amount");
      }
      IndexEntry entry =
          new IndexEntry(
              folder(file),
              name(line, "set"),
              name(line, "name"),
              new Interval(from, to),
              size(line, "nonzeros"),
              size(line, "spread"));
      if (entries.put(entry.id(), entry) != null) {
        throw line.fault(entry.id() + " is listed twice");
      }
    }
    return List.copyOf(entries.values());
  }

  static Path folder(Path file) {
    Path absolute = file.toAbsolutePath().normalize();
    return Objects.requireNonNullElse(absolute.getParent(), absolute);
  }

  /** Whether a name stands for a file in its own folder and no other. */
  static boolean isFileName(String name) {
    return name.matches("[^/\\\\\\p{Cc}\\p{Zl}\\p{Zp}]+") && !name.matches("\\.\\.?");
  }

  private static String name(Csv.Line line, String column) {
    String name = Csv.unguard(line.get(column));
    if (!isFileName(name)) {
      throw line.fault(column + " '" + name + "' is not a plain file name");
    }
    return name;
  }

  private static OptionalDouble size(Csv.Line line, String column) {
    if (line.get(column).isBlank()) {
      return OptionalDouble.empty();
    }
    if (line.number(column) < 0) {
      throw line.fault(column + " is negative");
    }
    return OptionalDouble.of(line.number(column));
  }

  /** Adds an instance's line or replaces it where it stands, and keeps the other lines. */
  static void put(Path file, IndexEntry entry, ParametricProgram program) {
    Csv old = Files.exists(file) ? Csv.read(file, REQUIRED) : new Csv(HEADER, List.of());
    Map<String, Csv.Line> lines = new LinkedHashMap<>();
    old.lines().forEach(line -> lines.put(name(line, "set") + "/" + name(line, "name"), line));
    Map<String, String> cells =
        new HashMap<>(lines.getOrDefault(entry.id(), new Csv.Line("", Map.of())).cells());
    cells.put("set", Csv.guard(entry.set()));
    cells.put("name", Csv.guard(entry.name()));
    cells.put("from", String.valueOf(entry.range().from()));
    cells.put("to", String.valueOf(entry.range().to()));
    cells.put("rows", String.valueOf(program.rows()));
    cells.put("columns", String.valueOf(program.columns()));
    cells.put("integers", String.valueOf(program.base().integers().cardinality()));
    cells.put("nonzeros", String.valueOf(program.base().matrix().entries()));
    cells.put(
        "spread", entry.spread().isPresent() ? String.valueOf(entry.spread().getAsDouble()) : "");
    lines.put(entry.id(), new Csv.Line("", cells));
    StringBuilder text = new StringBuilder(Csv.line(old.header()));
    for (Csv.Line line : lines.values()) {
      text.append(Csv.line(old.header().stream().map(line::get).toList()));
    }
    OutputFiles.write(file, text);
  }
}
