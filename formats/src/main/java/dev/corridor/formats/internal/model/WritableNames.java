package dev.corridor.formats.internal.model;

import dev.corridor.core.InputException;
import dev.corridor.core.ParametricProgram;
import java.text.Normalizer;
import java.util.HashSet;
import java.util.Set;

/** Checks that the names of a program would read back as they are. */
final class WritableNames {
  private WritableNames() {}

  /**
   * Refuses repeated names and names that reading would change. Free MPS has no room for spaces.
   */
  static void require(ParametricProgram program, boolean spaces) {
    Set<String> rows = new HashSet<>();
    require("row", program.objectiveName(), rows, spaces);
    for (int i = 0; i < program.rows(); i++) {
      require("row", program.rowName(i), rows, spaces);
    }
    Set<String> columns = new HashSet<>();
    for (int j = 0; j < program.columns(); j++) {
      require("column", program.columnName(j), columns, spaces);
    }
  }

  private static void require(String kind, String name, Set<String> seen, boolean spaces) {
    boolean plain =
        !name.isEmpty()
            && name.length() <= Names.MAX_LENGTH
            && name.equals(name.strip())
            && Normalizer.isNormalized(name, Normalizer.Form.NFC)
            && name.codePoints().allMatch(c -> c == ' ' ? spaces : survives(c));
    if (!plain) {
      throw new InputException(
          "cannot write the "
              + kind
              + " name "
              + Names.quote(name)
              + ": it is empty, too long, or holds a blank or a character that would not read back");
    }
    if (!seen.add(name)) {
      throw new InputException("cannot write two " + kind + "s called " + Names.quote(name));
    }
  }

  private static boolean survives(int c) {
    int type = Character.getType(c);
    return c != '\u2212'
        && !Character.isSpaceChar(c)
        && type != Character.CONTROL
        && type != Character.FORMAT
        && type != Character.SURROGATE;
  }
}
