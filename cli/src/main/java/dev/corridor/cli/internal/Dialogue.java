package dev.corridor.cli.internal;

import dev.corridor.core.Activity;
import dev.corridor.core.InputException;
import dev.corridor.core.Progress;
import dev.corridor.report.Figures;
import dev.corridor.solver.Cancellation;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;

/**
 * The talk with a program that drives a long command: events go out as lines of JSON, and answers
 * come in as lines.
 */
final class Dialogue {
  private final BufferedReader in;
  private final PrintWriter out;

  Dialogue(InputStream in, PrintWriter out) {
    this.in = new BufferedReader(new InputStreamReader(in, StandardCharsets.UTF_8));
    this.out = out;
  }

  /** Asks for the model at a value, and returns the file that the answer names. */
  Path export(double value) {
    return ask(new Json(), value);
  }

  /** Asks for the model with one parameter of a ranking at a value. */
  Path export(String parameter, double value) {
    return ask(new Json().with("parameter", parameter), value);
  }

  /** Asks for the model with the two parameters of a map at a point. */
  Path exportPoint(double first, double second) {
    return ask(new Json().with("values", List.of(first, second)), first);
  }

  private Path ask(Json request, double value) {
    say("export", request.with("value", value));
    String subject = "the answer to the request for an export at " + Figures.exact(value);
    try {
      String line = in.readLine();
      if (line == null || line.isEmpty()) {
        throw new InputException(subject + " is missing");
      }
      return Path.of(line);
    } catch (IOException | InvalidPathException e) {
      throw new InputException(subject + " is no path", e);
    }
  }

  /**
   * From now on the end of the input is a request to stop, so the run does not outlive the program
   * that drives it.
   */
  void stopAtEnd(Cancellation stop) {
    Thread watch =
        new Thread(
            () -> {
              try {
                in.transferTo(Writer.nullWriter());
              } catch (IOException e) {
                // A broken input has ended too.
              }
              stop.request();
            },
            "corridor-dialogue");
    watch.setDaemon(true);
    watch.start();
    say("start", new Json());
  }

  void progress(Activity activity) {
    Progress band = activity.band();
    say(
        "progress",
        new Json()
            .with("phase", activity.phase().words())
            .with("seconds", band.seconds())
            .with("solves", activity.solves())
            .with("closedShare", band.closedShare())
            .with("medianGap", band.medianGap())
            .with("largestGap", band.largestGap())
            .with("tolerance", activity.tolerance())
            .with("text", ProgressDisplay.words(activity)));
  }

  void progress(int done, long solves, double seconds, String text) {
    say(
        "progress",
        new Json()
            .with("done", done)
            .with("solves", solves)
            .with("seconds", seconds)
            .with("text", text));
  }

  void summary(Json summary) {
    say("summary", summary);
  }

  private void say(String event, Json members) {
    out.println(new Json().with("event", event).and(members));
    out.flush();
  }
}
