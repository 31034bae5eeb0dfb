package dev.corridor.formats.internal.exports;

import dev.corridor.core.InputException;
import dev.corridor.formats.internal.model.Names;
import java.util.ArrayList;
import java.util.List;

/** Splits a command line into words as a POSIX shell would, and expands nothing. */
public final class Words {
  private Words() {}

  /** Takes whether a backslash escapes; on Windows it divides a path instead. */
  public static List<String> of(String line, boolean escapes) {
    List<String> words = new ArrayList<>();
    StringBuilder word = new StringBuilder();
    boolean isInWord = false;
    char quote = 0;
    int k = 0;
    while (k < line.length()) {
      char c = line.charAt(k++);
      if (escapes
          && c == '\\'
          && k < line.length()
          && (quote == 0 || (quote == '"' && "\"\\$`\n".indexOf(line.charAt(k)) >= 0))) {
        char escaped = line.charAt(k++);
        word.append(escaped == '\n' ? "" : String.valueOf(escaped));
        isInWord |= escaped != '\n';
      } else if (quote == 0 ? c == '\'' || c == '"' : c == quote) {
        quote = quote == 0 ? c : 0;
        isInWord = true;
      } else if (quote != 0 || !Character.isWhitespace(c)) {
        word.append(c);
        isInWord = true;
      } else if (isInWord) {
        words.add(word.toString());
        word.setLength(0);
        isInWord = false;
      }
    }
    if (quote != 0) {
      throw new InputException("a quote is not closed in the export command " + Names.quote(line));
    }
    if (isInWord) {
      words.add(word.toString());
    }
    return words;
  }
}
