package dev.corridor.cli.internal;

import dev.corridor.analysis.Corridor;
import dev.corridor.core.InputException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;

/**
 * The {@code corridor} command. Exit status 0 is done, 1 a failed check or internal error, 2 bad
 * input.
 */
@Command(
    name = "corridor",
    description = "Guaranteed bounds on the optimum of an LP or MILP as one parameter moves.",
    mixinStandardHelpOptions = true,
    versionProvider = Main.Version.class,
    sortOptions = false,
    abbreviateSynopsis = true,
    usageHelpAutoWidth = true,
    scope = ScopeType.INHERIT)
public final class Main {
  static final int FAILED = 1;
  static final int BAD_INPUT = 2;

  private Main() {}

  public static void main(String[] arguments) {
    exit(
        (out, err) -> {
          Preload.start(arguments);
          return run(out, err, arguments);
        });
  }

  /** Runs a command with the process's streams, and ends the process with its status. */
  public static void exit(BiFunction<PrintWriter, PrintWriter, Integer> command) {
    // Guice's generated classes would take longer to make than they save.
    System.setProperty("guice_bytecode_gen_option", "DISABLED");
    PrintWriter out = new PrintWriter(new OutputStreamWriter(System.out, StandardCharsets.UTF_8));
    PrintWriter err =
        new PrintWriter(new OutputStreamWriter(System.err, StandardCharsets.UTF_8), true);
    int status = command.apply(out, err);
    out.flush();
    err.flush();
    Interruption.exit(status);
  }

  /** Runs one command line, and returns its exit status. */
  public static int run(PrintWriter out, PrintWriter err, String... arguments) {
    CommandLine line = new CommandLine(new Main());
    Map<String, Supplier<Object>> commands = commands();
    // Describing every command takes a tenth of a second, so only the one that is named is.
    boolean named =
        arguments.length > 0
            && commands.containsKey(arguments[0])
            && !arguments[0].equals("completion");
    commands.forEach(
        (name, command) -> {
          if (!named || name.equals(arguments[0])) {
            line.addSubcommand(name, command.get());
          }
        });
    return execute(line, out, err, arguments);
  }

  private static Map<String, Supplier<Object>> commands() {
    Map<String, Supplier<Object>> commands = new LinkedHashMap<>();
    commands.put("bound", BoundCommand::new);
    commands.put("decisions", DecisionsCommand::new);
    commands.put("map", MapCommand::new);
    commands.put("rank", RankCommand::new);
    commands.put("eval", EvalCommand::new);
    commands.put("query", QueryCommand::new);
    commands.put("report", ReportCommand::new);
    commands.put("compare", CompareCommand::new);
    commands.put("verify", VerifyCommand::new);
    commands.put("solution", SolutionCommand::new);
    commands.put("merge", MergeCommand::new);
    commands.put("solve", SolveCommand::new);
    commands.put("sweep", SweepCommand::new);
    commands.put("generate", GenerateCommand::new);
    commands.put("benchmark", BenchmarkCommand::new);
    commands.put("methods", MethodsCommand::new);
    commands.put("solvers", SolversCommand::new);
    commands.put("batch", BatchCommand::new);
    commands.put("completion", CompletionCommand::new);
    return commands;
  }

  /** Runs a command, turning each fault into one line and an exit status. */
  public static int execute(
      CommandLine line, PrintWriter out, PrintWriter err, String... arguments) {
    line.setOut(out).setErr(err).setExpandAtFiles(false).setCaseInsensitiveEnumValuesAllowed(true);
    line.registerConverter(Double.class, Main::number)
        .registerConverter(double.class, Main::number);
    line.setParameterExceptionHandler((e, unused) -> badUsage(e, arguments.length == 0));
    line.setExecutionExceptionHandler(
        (e, unused, parsed) -> {
          if (e instanceof InputException) {
            err.println("error: " + e.getMessage());
            return BAD_INPUT;
          }
          err.println("internal error: " + e);
          return FAILED;
        });
    try {
      return line.execute(withListsJoined(arguments));
    } catch (OutOfMemoryError e) {
      err.println("error: " + InputException.outOfMemory("the work", e).getMessage());
      return FAILED;
    } finally {
      out.flush();
    }
  }

  /** A shell cuts "--values 0.5, 0.7" in two, and the second word would pass for a file. */
  private static String[] withListsJoined(String... arguments) {
    List<String> words = new ArrayList<>();
    boolean isInList = false;
    for (String word : arguments) {
      String last = words.isEmpty() ? "" : words.get(words.size() - 1);
      if (isInList
          && word.matches("[-+\\d.,eE]+")
          && (last.endsWith(",") || word.startsWith(","))) {
        words.set(words.size() - 1, last + word);
      } else {
        isInList = last.matches("--values|--at") || word.matches("(--values|--at)=.*");
        words.add(word);
      }
    }
    return words.toArray(String[]::new);
  }

  private static int badUsage(ParameterException e, boolean wantsHelp) {
    CommandLine line = e.getCommandLine();
    if (wantsHelp) {
      line.usage(line.getErr());
      return BAD_INPUT;
    }
    String hint = "see '" + line.getCommandSpec().qualifiedName() + " --help'";
    if (e instanceof CommandLine.UnmatchedArgumentException unmatched
        && !unmatched.getSuggestions().isEmpty()) {
      hint = "did you mean " + String.join(" or ", unmatched.getSuggestions()) + "?";
    }
    line.getErr().println("error: " + e.getMessage() + " (" + hint + ")");
    return BAD_INPUT;
  }

  private static double number(String text) {
    if (!text.strip().matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?")
        || Double.isInfinite(Double.parseDouble(text))) {
      throw new CommandLine.TypeConversionException("'" + text + "' is not a finite number");
    }
    return Double.parseDouble(text);
  }

  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"corridor " + Corridor.version()};
    }
  }
}
