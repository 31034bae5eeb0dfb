package dev.corridor.analysis;

import dev.corridor.core.InputException;
import dev.corridor.core.ParametricProgram;
import dev.corridor.solver.Capability;
import dev.corridor.solver.Solver;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** The names of an analysis's back end, and of the one for the cross-check if there is one. */
record SolverChoice(String first, Optional<String> second) {
  /** Returns the back ends in that order, and refuses one that cannot solve the program. */
  Map<String, Solver> resolve(
      Corridor corridor, ParametricProgram program, Consumer<String> warnings) {
    Map<String, Solver> chosen = new LinkedHashMap<>();
    for (String name :
        Stream.concat(Stream.of(corridor.usableSolver(first, warnings)), second.stream())
            .toList()) {
      Solver backEnd = Plugins.find("solver", corridor.solvers(), name);
      if (chosen.containsKey(name)) {
        throw new InputException("the cross-check needs another solver than '" + name + "'");
      }
      Optional<String> obstacle = chosen.isEmpty() ? Optional.empty() : backEnd.unavailable();
      if (obstacle.isPresent()) {
        throw new InputException("solver '" + name + "' cannot run here (" + obstacle.get() + ")");
      }
      if (program.hasIntegers() && !backEnd.capabilities().contains(Capability.INTEGERS)) {
        throw new InputException("solver '" + name + "' takes no integer columns");
      }
      chosen.put(name, backEnd);
    }
    return chosen;
  }
}
