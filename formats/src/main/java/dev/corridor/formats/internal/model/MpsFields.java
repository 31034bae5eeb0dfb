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

  private static final int CARD_LENGTH = 80;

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
    List<String> fields = new ArrayList<>(STARTS.length);
    int done = 0;
    for (int f = 0; f < STARTS.length && (f < 2 || done < line.length()); f++) {
      if (!isBlank(line, done, STARTS[f])) {
        return null;
      }
      done = f == 3 || f == 5 ? numberEnd(line, ENDS[f]) : ENDS[f];
      String field = part(line, STARTS[f], done);
      if (f == 4 && field.startsWith("$") && !Numbers.isNumber(part(line, STARTS[5], CARD_END))) {
        return fields;
      }
      if (f == 1 || !field.isEmpty()) {
        fields.add(field);
      }
      if (f == 3 && done > ENDS[f]) {
        return isBlank(line, done, line.length()) ? fields : null;
      }
    }
    return isBlank(line, done, CARD_END) && isBlank(line, CARD_LENGTH, line.length())
        ? fields
        : null;
  }

  private static int numberEnd(String line, int fieldEnd) {
    int k = fieldEnd;
    while (k < line.length() && line.charAt(k - 1) > ' ' && line.charAt(k) > ' ') {
      k++;
    }
    return k;
  }

  private static boolean isBlank(String line, int from, int to) {
    return textStart(line, from, to) >= Math.min(to, line.length());
  }

  private static int textStart(String line, int from, int to) {
    int k = from;
    while (k < Math.min(to, line.length()) && line.charAt(k) == ' ') {
      k++;
    }
    return k;
  }

  private static String part(String line, int from, int to) {
    int start = textStart(line, from, to);
    int end = Math.min(to, line.length());
    while (end > start && line.charAt(end - 1) == ' ') {
      end--;
    }
    return start >= end ? "" : line.substring(start, end);
  }
}
