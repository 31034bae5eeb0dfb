package dev.corridor.cli.internal;

import dev.corridor.core.InputException;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import picocli.CommandLine.Command;

@Command(
    name = "batch",
    description =
        "Answer many commands on results in one process: a JSON list of words on each line of the input.")
final class BatchCommand extends Subcommand {
  private static final List<String> ALLOWED = List.of("eval", "query", "report", "compare");

  @Override
  public Integer call() throws IOException {
    BufferedReader in =
        new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
    long number = 0;
    for (String line = in.readLine(); line != null; line = in.readLine()) {
      number++;
      if (!line.isBlank()) {
        out().println(answer(line, number));
        out().flush();
      }
    }
    return 0;
  }

  private static Json answer(String line, long number) {
    StringWriter output = new StringWriter();
    StringWriter messages = new StringWriter();
    int status;
    try {
      List<String> words = Json.readTexts(line);
      if (words.isEmpty() || !ALLOWED.contains(words.get(0))) {
        throw new InputException("it must start with one of " + String.join(", ", ALLOWED));
      }
      status =
          Main.run(
              new PrintWriter(output), new PrintWriter(messages), words.toArray(String[]::new));
    } catch (InputException e) {
      messages.write("error: standard input, line " + number + ": " + e.getMessage() + "\n");
      status = Main.BAD_INPUT;
    }
    return new Json()
        .with("status", status)
        .with("output", output.toString())
        .with("messages", messages.toString());
  }
}
