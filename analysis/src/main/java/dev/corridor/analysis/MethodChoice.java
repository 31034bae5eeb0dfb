package dev.corridor.analysis;

import dev.corridor.core.InputException;
import dev.corridor.core.ParametricProgram;
import dev.corridor.core.Side;
import dev.corridor.core.method.BoundMethod;
import dev.corridor.refinement.Methods;
import dev.corridor.solver.Sense;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The methods that an analysis knows, and the names that were given for each side. */
final class MethodChoice {
  static final String AUTO = "auto";
  static final String NONE = "none";

  private final Map<String, BoundMethod> known;
  private final Map<Side, List<String>> names = new EnumMap<>(Side.class);

  MethodChoice(Map<String, BoundMethod> installed) {
    known = new TreeMap<>(installed);
  }

  void add(String name, BoundMethod method) {
    known.put(name, method);
  }

  void choose(Side side, List<String> chosen) {
    names.put(side, chosen);
  }

  List<String> names(Side side) {
    return names.getOrDefault(side, List.of(AUTO));
  }

  Methods all() {
    return new Methods(known, true);
  }

  /** Returns the methods for a side of the user's f, and refuses one that does not apply there. */
  Methods resolve(Side side, ParametricProgram program) {
    if (names(side).equals(List.of(AUTO))) {
      return all();
    }
    Map<String, BoundMethod> byName = new LinkedHashMap<>();
    for (String name : names(side).equals(List.of(NONE)) ? List.<String>of() : names(side)) {
      if (name.equals(AUTO) || name.equals(NONE)) {
        throw new InputException("'" + name + "' cannot be combined with other methods");
      }
      BoundMethod method = Plugins.find("method", known, name);
      boolean minimises = program.sense() == Sense.MIN;
      if (method.support(minimises ? side : side.opposite(), program.hasIntegers())
          == BoundMethod.Support.NONE) {
        throw new InputException(
            "method '"
                + name
                + "' gives no "
                + side.word()
                + " bound for a "
                + (program.hasIntegers() ? "mixed-integer" : "linear")
                + " program that "
                + (minimises ? "minimises" : "maximises")
                + "; 'corridor methods' shows where each applies");
      }
      byName.put(name, method);
    }
    return new Methods(byName, false);
  }
}
