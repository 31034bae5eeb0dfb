package dev.corridor.benchmark.internal;

import dev.corridor.benchmark.internal.Column.Role;
import dev.corridor.core.InputException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The file of finished runs, which only grows, and which one call holds at a time. Thread-safe. */
final class Journal implements AutoCloseable {
  static final String FILE = "runs.csv";

  private final Path file;
  private final FileChannel channel;
  private final Map<List<String>, List<Row>> byQuestion = new LinkedHashMap<>();

  private Journal(Path file, FileChannel channel) {
    this.file = file;
    this.channel = channel;
  }

  static Journal open(Path folder) {
    Path file = folder.resolve(FILE);
    try {
      Journal journal =
          new Journal(
              file,
              FileChannel.open(
                  file,
                  StandardOpenOption.CREATE,
                  StandardOpenOption.READ,
                  StandardOpenOption.WRITE));
      try {
        journal.lock();
        journal.load();
        return journal;
      } catch (IOException | RuntimeException e) {
        journal.close();
        throw e;
      }
    } catch (IOException e) {
      throw new InputException(file + ": cannot be opened for writing", e);
    }
  }

  private void lock() throws IOException {
    String taken = file + ": another benchmark is using this folder";
    try {
      if (channel.tryLock() == null) {
        throw new InputException(taken);
      }
    } catch (OverlappingFileLockException e) {
      throw new InputException(taken, e);
    }
  }

  /** Reads through the channel, since closing any other handle on the file would drop the lock. */
  private void load() throws IOException {
    byte[] bytes = Channels.newInputStream(channel).readAllBytes();
    int whole = bytes.length;
    while (whole > 0 && bytes[whole - 1] != '\n') {
      whole--;
    }
    String header = Csv.line(Row.HEADER);
    String text = new String(bytes, 0, whole == 0 ? bytes.length : whole, StandardCharsets.UTF_8);
    if (whole == 0 && header.startsWith(text)) {
      channel.truncate(0);
      write(header);
      return;
    }
    if (!text.startsWith(header)) {
      throw new InputException(
          file + ":1: not the runs of this version of corridor; choose another --out");
    }
    Csv.parse(file, text, Row.HEADER).lines().forEach(line -> remember(Row.parse(line)));
    // A line without its end was torn by a crash, and its run is done again.
    channel.truncate(whole);
  }

  synchronized void append(Row row) {
    try {
      write(row.line());
    } catch (IOException e) {
      throw new InputException(file + ": cannot write: " + e.getMessage(), e);
    }
    remember(row);
  }

  private void write(String line) throws IOException {
    ByteBuffer bytes = StandardCharsets.UTF_8.encode(line);
    while (bytes.hasRemaining()) {
      channel.write(bytes);
    }
    channel.force(true);
  }

  private void remember(Row row) {
    byQuestion.computeIfAbsent(row.key(Role.QUESTION), question -> new ArrayList<>()).add(row);
  }

  /** Appends a row, unless it is the last word on its question already. */
  synchronized void note(Row row) {
    List<Row> earlier = answers(row);
    if (earlier.isEmpty() || !last(earlier).line().equals(row.line())) {
      append(row);
    }
  }

  /**
   * Returns an earlier measurement that stands for a run, and sees to it that the reports show its
   * setup.
   */
  synchronized Optional<Row> reuse(Row wanted, boolean anyBuild) {
    List<Row> earlier = answers(wanted);
    Optional<Row> found =
        earlier.stream()
            .filter(row -> row.isMeasured() && row.key(Role.SETUP).equals(wanted.key(Role.SETUP)))
            .filter(row -> anyBuild || row.key(Role.CODE).equals(wanted.key(Role.CODE)))
            .filter(row -> holdsUnder(row, wanted.number(Column.TIME_LIMIT)))
            .reduce((first, second) -> second);
    found
        .filter(row -> !isAlike(row, last(earlier)) || !last(earlier).isMeasured())
        .ifPresent(this::append);
    return found;
  }

  /**
   * The refinement changes its ways once half of its time is gone; until then a cap has no effect.
   */
  private static boolean holdsUnder(Row row, double cap) {
    double own = row.number(Column.TIME_LIMIT);
    return own == cap || row.number(Column.LONGEST_SECONDS) < Math.min(own, cap) / 2;
  }

  /**
   * Returns one run for each question on the instances as they were last read: of the runs with the
   * latest setup, one that contradicts a reference, or else the last with the highest cap.
   */
  synchronized List<Row> current() {
    Map<String, String> data = new HashMap<>();
    byQuestion.values().stream()
        .map(Journal::last)
        .filter(Row::isLoad)
        .forEach(row -> data.put(row.id(), row.text(Column.DATA)));
    Comparator<Row> weight =
        Comparator.comparing(Row::isContradicted)
            .thenComparingDouble(row -> row.number(Column.TIME_LIMIT));
    List<Row> current = new ArrayList<>();
    for (List<Row> answers : byQuestion.values()) {
      Row latest = last(answers);
      if (latest.text(Column.DATA).equals(data.get(latest.id()))) {
        current.add(
            latest.isLoad() || !latest.isMeasured()
                ? latest
                : answers.stream()
                    .filter(row -> row.isMeasured() && isAlike(row, latest))
                    .reduce(latest, (best, row) -> weight.compare(row, best) >= 0 ? row : best));
      }
    }
    return current;
  }

  private List<Row> answers(Row row) {
    return byQuestion.getOrDefault(row.key(Role.QUESTION), List.of());
  }

  private static boolean isAlike(Row one, Row other) {
    return one.key(Role.SETUP, Role.CODE).equals(other.key(Role.SETUP, Role.CODE));
  }

  private static Row last(List<Row> rows) {
    return rows.get(rows.size() - 1);
  }

  @Override
  public void close() {
    try {
      channel.close();
    } catch (IOException e) {
      throw new InputException(file + ": cannot write: " + e.getMessage(), e);
    }
  }
}
