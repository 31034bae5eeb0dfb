package dev.corridor.cli.internal;

import dev.corridor.core.Side;
import dev.corridor.core.method.BoundMethod;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "methods", description = "List the bounding methods and where each applies.")
final class MethodsCommand extends Subcommand {
  @Mixin private PluginOptions plugins = new PluginOptions();

  @Override
  public Integer call() {
    Table table = new Table("method", "LP lower", "LP upper", "MILP lower", "MILP upper", "");
    table.add(
        "auto",
        "yes",
        "yes",
        "yes",
        "yes",
        "chooses among the others by what each closes for its cost");
    plugins
        .load()
        .methods()
        .forEach(
            (name, method) ->
                table.add(
                    name,
                    word(method, Side.LOWER, false),
                    word(method, Side.UPPER, false),
                    word(method, Side.LOWER, true),
                    word(method, Side.UPPER, true),
                    method.summary()));
    table.print(out());
    out().println();
    out()
        .println(
            "'dual' means through the dual program. The table is for minimising; when maximising, lower and upper swap.");
    return 0;
  }

  private static String word(BoundMethod method, Side side, boolean integers) {
    return switch (method.support(side, integers)) {
      case NONE -> "-";
      case DIRECT -> "yes";
      case DUAL -> "dual";
    };
  }
}
