package dev.corridor.benchmark.internal;

import dev.corridor.benchmark.internal.Column.Role;
import dev.corridor.core.InputException;
import dev.corridor.formats.OutputFiles;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Turns whatever goes wrong in one run into a row that says so. A crash in native code cannot be
 * caught, so each run leaves a mark while it lasts; one that the process died in twice is not
 * started again.
 */
final class Guard {
  private static final String MARKS = "unfinished";
  private static final int MOST_DEATHS = 2;
  private static final int LONGEST_CAUSE = 400;
  private static final Pattern FOLDERS =
      Pattern.compile("(?<![\\w.>)\\]])(?:[A-Za-z]:)?[/\\\\](?:[^\\s/\\\\:'\"]+[/\\\\])++");

  private final Path marks;
  private final List<Path> folders;

  Guard(Path index, Path out) {
    marks = out.resolve(MARKS);
    OutputFiles.createFolder(marks);
    folders =
        Stream.of(Index.folder(index), out)
            .sorted(Comparator.comparingInt(Path::getNameCount).reversed())
            .toList();
  }

  Row run(Row question, Supplier<Row> work) {
    Path mark =
        marks.resolve(Digest.of(question.key(Role.QUESTION, Role.SETUP, Role.CODE, Role.CAP)));
    try {
      if (Files.exists(mark) && Files.size(mark) >= MOST_DEATHS) {
        return failed(
            question,
            "the process died twice in this run; to try again, delete "
                + MARKS
                + "/"
                + mark.getFileName());
      }
      Files.write(mark, new byte[] {'\n'}, StandardOpenOption.CREATE, StandardOpenOption.APPEND);
      Row row = attempt(question, work);
      Files.deleteIfExists(mark);
      return row;
    } catch (IOException e) {
      throw new InputException(mark + ": cannot write", e);
    }
  }

  private Row attempt(Row question, Supplier<Row> work) {
    try {
      return work.get();
    } catch (InputException e) {
      return failed(question, String.valueOf(e.getMessage()));
    } catch (OutOfMemoryError e) {
      return failed(
          question,
          "out of memory with a heap of " + (Runtime.getRuntime().maxMemory() >> 20) + " MB");
    } catch (RuntimeException | Error e) {
      return failed(question, e.toString());
    }
  }

  private Row failed(Row question, String cause) {
    return question.with(Row.State.FAILED).with(Column.DETAIL, withoutPaths(cause));
  }

  /** Reports get published, so they name files without the folders of this machine. */
  String withoutPaths(String cause) {
    String text = cause;
    for (Path folder : folders) {
      text = text.replace(folder + File.separator, "");
    }
    return FOLDERS
        .matcher(text.substring(0, Math.min(text.length(), LONGEST_CAUSE)))
        .replaceAll("");
  }
}
