package dev.corridor.cli.internal;

import dev.corridor.core.Progress;
import java.io.PrintWriter;
import java.util.Locale;

/** One line of progress that is redrawn in place, for a terminal only. */
final class ProgressBar implements AutoCloseable {
  private static final int WIDTH = 24;

  private final PrintWriter terminal;
  private int drawn;

  ProgressBar(PrintWriter terminal) {
    this.terminal = terminal;
  }

  /**
   * The launcher knows whether standard error is a terminal; Java only knows of input and output.
   */
  @SuppressWarnings("SystemConsoleNull")
  static boolean isWanted() {
    String told = System.getProperty("corridor.terminal");
    return told != null
        ? told.equals("true")
        : Runtime.version().feature() < 22 && System.console() != null;
  }

  void show(Progress progress) {
    int filled = (int) (WIDTH * progress.closedShare());
    String gap =
        Double.isFinite(progress.largestGap())
            ? String.format(Locale.ROOT, ", largest gap %.3g", progress.largestGap())
            : "";
    draw(
        String.format(
            Locale.ROOT,
            "[%s%s] %.1f%% closed%s, %.0f s",
            "#".repeat(filled),
            "-".repeat(WIDTH - filled),
            Math.floor(1000 * progress.closedShare()) / 10,
            gap,
            progress.seconds()));
  }

  private void draw(String line) {
    terminal.print("\r" + line + " ".repeat(Math.max(0, drawn - line.length())) + "\r");
    terminal.flush();
    drawn = line.length();
  }

  @Override
  public void close() {
    if (drawn > 0) {
      draw("");
    }
  }
}
