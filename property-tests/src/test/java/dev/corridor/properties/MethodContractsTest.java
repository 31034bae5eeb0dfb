package dev.corridor.properties;

import dev.corridor.analysis.Corridor;
import dev.corridor.core.method.BoundMethod;
import dev.corridor.fixtures.MethodContract;
import dev.corridor.solver.Solver;
import java.util.stream.Stream;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

/** Every registered method passes the contract that a plugin's author is given. */
@ParameterizedClass
@MethodSource("names")
class MethodContractsTest extends MethodContract {
  @Parameter String name;

  static Stream<String> names() {
    return Corridor.create().methods().keySet().stream().sorted();
  }

  @Override
  protected BoundMethod method() {
    return Registered.method(name);
  }

  @Override
  protected Solver solver() {
    return Registered.highs();
  }
}
