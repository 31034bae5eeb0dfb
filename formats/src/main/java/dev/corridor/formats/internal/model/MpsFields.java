package dev.corridor.formats.internal.model;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Cuts a line of MPS into fields, in free form or in fixed form. */
final class MpsFields {
  /** No line of data has more fields than this, so the rest of a long line need not be cut up. */
  private static final int MAX_WORDS = 8;

  private static final int[] STARTS = {1, 4, 14, 24, 39, 49};
  private static final int[] ENDS = {3, 12, 22, 36, 47, 61};

  /** Punched cards kept a sequence number from here on. */
  private static final int CARD_END = 72;

  private MpsFields() {}

  /** Returns the words between blanks. */
  static List<String> free(String line) {
    List<String> words = new ArrayList<>(MAX_WORDS);
    int k = 0;
    while (k < line.length() && words.size() < MAX_WORDS) {
      int start = k;
      while (k < line.length() && line.charAt(k) > ' ') {
        k++;
      }
      if (k > start) {
        words.add(line.substring(start, k));
      }
      k++;
    }
    return words;
  }

  /**
   * Returns the fields in their fixed columns, or null if the line does not keep to them. A blank
   * name in the second field stays as an empty text. A last number may run over its field.
   */
  static @Nullable List<String> fixed(String line) {
    if (line.indexOf('\t') >= 0) {
      return null;
    }
    List<String> fields = new ArrayList<>();
    int done = 0;
    for (int f = 0; f < STARTS.length; f++) {
      if (!part(line, done, STARTS[f]).isEmpty()) {
        return null;
      }
      done = ENDS[f];
      while ((f == 3 || f == 5)
          && done < line.length()
          && line.charAt(done - 1) > ' '
          && line.charAt(done) > ' ') {
        done++;
      }
      String field = part(line, STARTS[f], done);
      if (done > ENDS[f] && f == 3 && !part(line, done, line.length()).isEmpty()) {
        return null;
      }
      if (f == 4
          && field.startsWith("$")
          && Double.isNaN(Numbers.parse(part(line, STARTS[5], CARD_END)))) {
        return fields;
      }
      if (f == 1 || !field.isEmpty()) {
        fields.add(field);
      }
      if (done > ENDS[f] && f == 3) {
        return fields;
      }
    }
    return part(line, done, CARD_END).isEmpty() && line.stripTrailing().length() <= CARD_END + 8
        ? fields
        : null;
  }

  private static String part(String line, int from, int to) {
    int end = Math.min(to, line.length());
    return from >= end ? "" : line.substring(from, end).strip();
  }
}
