package dev.corridor.cli.internal;

import dev.corridor.analysis.Ranker;
import dev.corridor.analysis.Stage;
import dev.corridor.core.Activity;
import dev.corridor.core.Progress;
import dev.corridor.report.Figures;
import java.io.PrintWriter;
import java.util.Locale;

/**
 * Tells a person how a run is going: one line that is redrawn on a terminal, and elsewhere a line
 * now and then.
 */
final class ProgressDisplay implements AutoCloseable {

  /** A line that wraps cannot be redrawn, so it fits the usual terminal. */
  private static final int COLUMNS = 79;

  /** Lines come at a quarter of the time spent so far, within these limits. */
  private static final double SHORTEST_PAUSE = 10;

  private static final double LONGEST_PAUSE = 300;

  private final PrintWriter err;
  private final boolean isTerminal;
  private int drawn;
  private double nextLine = SHORTEST_PAUSE;

  ProgressDisplay(PrintWriter err, boolean isTerminal) {
    this.err = err;
    this.isTerminal = isTerminal;
  }

  /**
   * The launcher knows whether standard error is a terminal; Java only knows of input and output.
   */
  @SuppressWarnings("SystemConsoleNull")
  static boolean hasTerminal() {
    String told = System.getProperty("corridor.terminal");
    return told != null
        ? told.equals("true")
        : Runtime.version().feature() < 22 && System.console() != null;
  }

  /** Returns words such as "tightening: 40.0% closed, typical gap 120 (goal 71), 9 solves, 3 s". */
  static String words(Activity activity) {
    Progress band = activity.band();
    String goal =
        Double.isNaN(activity.tolerance())
            ? ""
            : " (goal " + Figures.amount(activity.tolerance()) + ")";
    return String.format(
        Locale.ROOT,
        "%s: %.1f%% closed, %s, %s, %.0f s",
        activity.phase().words(),
        Math.floor(1000 * band.closedShare()) / 10,
        Double.isFinite(band.medianGap())
            ? "typical gap " + Figures.amount(Math.max(0, band.medianGap())) + goal
            : "mostly no bounds yet",
        Figures.count(activity.solves(), "solve", "solves"),
        band.seconds());
  }

  /** Returns words such as "3 of 8 parameters done, 40 solves, 2 s; now wind, demand". */
  static String words(Ranker.Progress progress, int parameters) {
    return words(
        progress.done(),
        Figures.count(parameters, "parameter", "parameters"),
        progress.solves(),
        progress.seconds(),
        String.join(", ", progress.running()));
  }

  /** Returns words such as "2 of 6 bands done, 40 solves, 2 s; now the most battery". */
  static String words(Stage stage) {
    return words(
        stage.done(),
        Figures.count(stage.bands(), "band", "bands"),
        stage.solves(),
        stage.seconds(),
        stage.work());
  }

  private static String words(int done, String all, long solves, double seconds, String work) {
    return String.format(
        Locale.ROOT,
        "%d of %s done, %s, %.0f s%s",
        done,
        all,
        Figures.count(solves, "solve", "solves"),
        seconds,
        work.isEmpty() ? "" : "; now " + work.replaceAll("\\p{Cc}", "?"));
  }

  void show(Activity activity) {
    show(words(activity), activity.band().seconds());
  }

  void show(String words, double seconds) {
    if (isTerminal) {
      draw(words.substring(0, Math.min(COLUMNS, words.length())));
    } else if (seconds >= nextLine) {
      err.println(words);
      nextLine = seconds + Math.max(SHORTEST_PAUSE, Math.min(LONGEST_PAUSE, seconds / 4));
    }
  }

  private void draw(String line) {
    err.print("\r" + line + " ".repeat(Math.max(0, drawn - line.length())) + "\r");
    err.flush();
    drawn = line.length();
  }

  @Override
  public void close() {
    if (drawn > 0) {
      draw("");
    }
  }
}
