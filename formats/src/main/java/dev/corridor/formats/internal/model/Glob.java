package dev.corridor.formats.internal.model;

/**
 * Patterns in which {@code *} is any text, {@code ?} is any one character and all else is literal.
 */
final class Glob {
  private Glob() {}

  static boolean matches(String pattern, String name) {
    int p = 0;
    int n = 0;
    int afterStar = -1;
    int starEnd = 0;
    while (n < name.length()) {
      boolean more = p < pattern.length();
      if (more && pattern.charAt(p) == '*') {
        afterStar = ++p;
        starEnd = n;
      } else if (more && pattern.charAt(p) == '?') {
        p++;
        n += Character.charCount(name.codePointAt(n));
      } else if (more && pattern.charAt(p) == name.charAt(n)) {
        p++;
        n++;
      } else if (afterStar >= 0) {
        p = afterStar;
        n = ++starEnd;
      } else {
        return false;
      }
    }
    while (p < pattern.length() && pattern.charAt(p) == '*') {
      p++;
    }
    return p == pattern.length();
  }

  static boolean isLiteral(String pattern) {
    return pattern.indexOf('*') < 0 && pattern.indexOf('?') < 0;
  }
}
