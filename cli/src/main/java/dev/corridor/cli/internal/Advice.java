package dev.corridor.cli.internal;

import dev.corridor.core.Ranking;
import dev.corridor.core.Result;
import dev.corridor.core.Stop;
import dev.corridor.report.Figures;
import dev.corridor.report.OpenBand;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * What to type next when a band is open.
 *
 * @param command the words that made the result, if they can be typed again
 * @param stored the file that holds the result, if one does
 */
record Advice(Optional<List<String>> command, Optional<Path> stored) {
  /** Returns the advice after a command that may have stored its result. */
  static Advice after(List<String> command, OutputOptions outputs) {
    return new Advice(Optional.of(command), outputs.json().filter(Files::isRegularFile));
  }

  /** Returns no line for a band that is closed but for slivers. */
  List<String> on(Result result) {
    OpenBand open =
        OpenBand.of(result).filter(band -> band.cause() != OpenBand.Cause.SLIVERS).orElse(null);
    if (open == null) {
      return List.of();
    }
    List<String> lines = new ArrayList<>();
    switch (open.cause()) {
      case EXTREMES -> lines.add(goOn(List.of()));
      case CUT_SHORT -> lines.add(goOn(uselessLimit(result.stop(), result.closedShare() == 0)));
      case THRESHOLD -> lines.add(goOn(List.of("--threshold")));
      case INTERVALS -> lines.add(goOn(List.of("--intervals")));
      case ONE_SIDED, NAMED_METHODS ->
          lines.add(goOn(List.of("--lower", "--upper", "--intervals", "--resolution")));
      case RESOLUTION -> lines.add(goOn(List.of("--resolution")));
      case STUCK, SLIVERS -> {}
    }
    if (Double.isFinite(open.metGap())) {
      String absolute = "--abs-gap " + Figures.exact(open.metGap());
      lines.add(
          "On "
              + Figures.percent(1 - OpenBand.SLIVERS)
              + " of the range the band already meets "
              + (open.metShare().isPresent()
                  ? "--gap " + Figures.exact(open.metShare().getAsDouble()) + " (" + absolute + ")"
                  : absolute)
              + ".");
    }
    return lines;
  }

  List<String> on(Ranking ranking) {
    boolean hasNothing =
        ranking.effects().stream().noneMatch(effect -> Double.isFinite(effect.atMost()));
    return on(ranking.stop(), hasNothing);
  }

  /** Returns a line only for work that was cut short. */
  List<String> on(Stop stop, boolean hasNothing) {
    return stop == Stop.TIME_LIMIT || stop == Stop.INTERRUPTED
        ? List.of(goOn(uselessLimit(stop, hasNothing)))
        : List.of();
  }

  /**
   * A resumed run repeats its first solves, so a limit that left no gain would leave none again.
   */
  private static List<String> uselessLimit(Stop stop, boolean hasNothing) {
    return stop == Stop.TIME_LIMIT && hasNothing ? List.of("--time-limit") : List.of();
  }

  private String goOn(List<String> dropped) {
    if (stored.isEmpty()) {
      return "This work was not stored. Give --out F.json, and a later run can go on with --resume F.json.";
    }
    List<String> resume = List.of("--resume", stored.get().toString());
    if (command.isEmpty()) {
      return "To go on, repeat the command with "
          + typed(resume)
          + (dropped.isEmpty() ? "" : " and without " + String.join(" or ", dropped));
    }
    List<String> words = new ArrayList<>();
    for (Iterator<String> given = command.get().iterator(); given.hasNext(); ) {
      String word = given.next();
      String option = word.split("=", 2)[0];
      if (!option.equals("--resume") && !dropped.contains(option)) {
        words.add(word);
      } else if (option.equals(word)) {
        given.next();
      }
    }
    // Whatever follows "--" is a file.
    words.addAll(words.contains("--") ? words.indexOf("--") : words.size(), resume);
    return "To go on: " + typed(words);
  }

  /** Returns words as a shell needs them. */
  static String typed(List<String> words) {
    return words.stream()
        .map(word -> word.replaceAll("\\p{Cc}", "?"))
        .map(
            word -> word.matches("[\\w@%+=:,./-]+") ? word : "'" + word.replace("'", "'\\''") + "'")
        .collect(Collectors.joining(" "));
  }
}
