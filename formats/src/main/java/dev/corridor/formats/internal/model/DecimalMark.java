package dev.corridor.formats.internal.model;

import java.util.List;

/**
 * Reads the numbers of one delta file, whose decimal mark may be a point or a comma. "1,234" and
 * "1.234" may each be a thousand times what they seem, so the rest of the file has to settle them.
 */
final class DecimalMark {
  private final TextFile file;
  private final char usual;
  private char proven;

  DecimalMark(TextFile file, char separator, List<DeltaTable.Entry> entries) {
    this.file = file;
    this.usual = separator == ';' ? ',' : '.';
    for (DeltaTable.Entry entry : entries) {
      char mark = markOf(entry.delta());
      if (mark != 0
          && !mayBeGrouped(entry.delta())
          && Numbers.isNumber(entry.delta().replace(',', '.'))) {
        if (proven != 0 && proven != mark) {
          throw file.error(
              entry.line(),
              "the file mixes decimal points and decimal commas: " + Names.quote(entry.delta()));
        }
        proven = mark;
      }
    }
  }

  double value(DeltaTable.Entry entry) {
    String text = entry.delta();
    double value = Numbers.parse(text.replace(',', '.'));
    if (!(Math.abs(value) <= Numbers.MAX_COEFFICIENT)) {
      throw file.error(
          entry.line(),
          "the delta "
              + Names.quote(text)
              + " is not a finite number; write it plainly, without units or thousands separators");
    }
    char mark = markOf(text);
    if (mark != 0 && mark != (proven != 0 ? proven : usual)) {
      throw file.error(
          entry.line(),
          "the delta "
              + Names.quote(text)
              + " may hold a decimal mark or a thousands separator; write "
              + text
              + "0 or "
              + text.replace(String.valueOf(mark), ""));
    }
    return value;
  }

  private static char markOf(String text) {
    if (text.indexOf(',') >= 0) {
      return ',';
    }
    return text.indexOf('.') >= 0 ? '.' : '\0';
  }

  private static boolean mayBeGrouped(String text) {
    int start = Numbers.isSign(text.charAt(0)) ? 1 : 0;
    int mark = text.indexOf(markOf(text));
    return mark > start
        && mark <= start + 3
        && text.charAt(start) != '0'
        && text.length() == mark + 4
        && text.substring(mark + 1).chars().allMatch(Character::isDigit);
  }
}
