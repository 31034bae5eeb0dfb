package dev.corridor.formats.internal.model;

import static java.lang.Double.POSITIVE_INFINITY;

import dev.corridor.formats.internal.Unpacked;
import dev.corridor.formats.internal.model.LpToken.Kind;
import dev.corridor.solver.Sense;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Cuts an LP file into words. A word is cut only when asked for, so it knows the columns so far.
 */
final class LpLexer {
  private static final String NOT_IN_NAMES = "+-*^<>=:\\";
  static final String LP_SOLVE =
      "this looks like the LP format of lp_solve; export the model as MPS or CPLEX LP";
  private static final String OPENING = "[({";
  private static final String CLOSING = "])}";
  private static final int LONGEST_HEADING_WORD = 16;

  private static final Pattern ZERO_PRODUCT =
      Pattern.compile("[-+]? ?0(\\.0*)? [^ *^]++ ?(\\^ ?2|\\* ?[^ *^]++) ");
  private static final List<String> JUMP_HEADINGS =
      List.of("General", "Binary", "Bounds", "SOS", "End");
  private static final Pattern CONDITION = Pattern.compile("\\s*==?\\s*\\+?([01])(\\.0*)?\\s*->");
  private static final Pattern HALVED = Pattern.compile("\\s*/\\s*2(\\.0*)?");

  private final TextFile file;
  private final Set<String> columns;
  private final Map<String, LpSection> sections = LpSection.bySpelling();
  private String text = "";
  private int position;
  private boolean first;
  private boolean started;
  private final LpDialect dialect = new LpDialect();
  private int unclosedUntil;
  private String headingText = "";
  private boolean hasIndentedList;
  private @Nullable LpSection section;
  private @Nullable LpToken last;
  private @Nullable LpToken ahead;

  LpLexer(TextFile file, Set<String> columns) {
    this.file = file;
    this.columns = columns;
  }

  /** Returns whether a file whose first line is this is in the LP format. */
  static boolean starts(String line) {
    String word = line.strip();
    return word.startsWith("\\")
        || MpsReader.senseOf(word.substring(0, lettersEnd(word, 0))) != null;
  }

  /** Reads the word that opens the file. */
  Sense sense() {
    Sense sense =
        nextWord() ? MpsReader.senseOf(text.substring(position, lettersEnd(text, position))) : null;
    dialect.mayBeJump = text.equals("minimize") || text.equals("maximize");
    position = lettersEnd(text, position);
    if (sense == null
        || (position < text.length()
            && text.charAt(position) > ' '
            && ":\\".indexOf(text.charAt(position)) < 0)) {
      throw file.error("an LP file must start with Minimize or Maximize");
    }
    position = blanksEnd(position);
    if (text.regionMatches(true, position, "multi-objectives", 0, "multi-objectives".length())) {
      throw file.unsupported(file.line(), "several objectives (multi-objectives)");
    }
    if (text.startsWith(":", position)) {
      position++;
      if (text.indexOf(';') >= 0) {
        throw file.error(LP_SOLVE);
      }
    }
    first = false;
    started = true;
    return sense;
  }

  LpDialect dialect() {
    return dialect;
  }

  boolean isAmongSets() {
    return section == LpSection.SOS;
  }

  /** Returns the line that was read last. */
  String line() {
    return text;
  }

  /** Returns the section whose heading was cut last. */
  LpSection section() {
    return Objects.requireNonNull(section);
  }

  LpToken peek() {
    if (ahead == null) {
      ahead = cut();
      last = ahead;
      first = false;
    }
    return ahead;
  }

  LpToken next() {
    LpToken token = peek();
    ahead = null;
    return token;
  }

  /** Whether the next word is a name with which a condition such as "z = 1 ->" starts. */
  boolean isAtCondition() {
    return peek().is(Kind.NAME) && text.indexOf('>', position) > 0 && condition().lookingAt();
  }

  /**
   * Moves past the rest of that condition, once its name is taken, and returns whether it says 1.
   */
  boolean takeCondition() {
    Matcher condition = condition();
    boolean isOne = condition.lookingAt() && condition.group(1).equals("1");
    position = condition.end();
    return isOne;
  }

  private Matcher condition() {
    return CONDITION.matcher(text).region(position, text.length());
  }

  /** Moves to the start of the next word, past blanks and comments, if there is one. */
  private boolean nextWord() {
    position = blanksEnd(position);
    while (isLineEnd(position)) {
      if (section == null && position < text.length()) {
        dialect.comment(text.substring(position).strip(), !started, file);
      }
      String line = file.next();
      if (line == null) {
        return false;
      }
      text = line;
      position = blanksEnd(0);
      unclosedUntil = 0;
      first = true;
    }
    return true;
  }

  private LpToken cut() {
    if (!nextWord()) {
      return token(Kind.END_OF_FILE, position, 0);
    }
    char c = text.charAt(position);
    if (text.startsWith("->", position) || text.startsWith("<->", position)) {
      throw file.error(
          "an indicator constraint must start like 'z = 1 ->' on one line, and cannot hold both ways");
    }
    if (c == '[' && skipsZeroProducts()) {
      return new LpToken(Kind.NUMBER, "0", 0, file.line(), first);
    }
    if (c == '[' || c == '^') {
      throw file.unsupported(
          file.line(), section == null ? "a quadratic objective" : "quadratic constraints");
    }
    if (Numbers.isSign(c)) {
      return token(Kind.SIGN, position + 1, c == '-' ? -1 : 1);
    }
    if (c == '*') {
      return token(Kind.TIMES, position + 1, 0);
    }
    if (c == '<' || c == '>' || c == '=') {
      return relation();
    }
    int end = Numbers.end(text, position, "eE");
    if (end > position) {
      return number(end);
    }
    hasIndentedList |=
        first && position > 0 && (section == LpSection.INTEGERS || section == LpSection.BINARIES);
    LpToken heading = first ? heading() : null;
    return heading != null ? heading : name();
  }

  /**
   * Moves past a quadratic part, and returns whether all its coefficients are 0, as a parameter can
   * make them.
   */
  private boolean skipsZeroProducts() {
    StringBuilder part = new StringBuilder();
    position++;
    while (nextWord() && text.charAt(position) != ']' && part.length() < Unpacked.MAX_LINE) {
      int end = position;
      while (end < text.length() && text.charAt(end) > ' ' && text.charAt(end) != ']') {
        end++;
      }
      // A bracket that closes one within a name belongs to the name.
      end = text.lastIndexOf('[', end - 1) >= position && text.startsWith("]", end) ? end + 1 : end;
      part.append(text, position, end).append(' ');
      position = end;
    }
    Matcher product = ZERO_PRODUCT.matcher(part);
    int done = 0;
    while (product.region(done, part.length()).lookingAt()) {
      done = product.end();
    }
    if (done < part.length() || !text.startsWith("]", position)) {
      return false;
    }
    Matcher half = HALVED.matcher(text).region(++position, text.length());
    position = half.lookingAt() ? half.end() : position;
    return true;
  }

  private LpToken relation() {
    int end = position;
    while (end < text.length() && "<>=".indexOf(text.charAt(end)) >= 0) {
      end++;
    }
    String relation = text.substring(position, end);
    return switch (relation) {
      case "<", "<=", "=<" -> token(Kind.RELATION, end, -1);
      case ">", ">=", "=>" -> token(Kind.RELATION, end, 1);
      case "=", "==" -> token(Kind.RELATION, end, 0);
      default ->
          throw file.error(
              LpDialect.badName(text).orElse("unknown relation " + Names.quote(relation)));
    };
  }

  private LpToken number(int end) {
    boolean glued = end < text.length() && isNameChar(text.charAt(end));
    if (first && isColon(nameEnd(end))) {
      return name();
    }
    if (glued && dialect.mayBePulp && text.charAt(end) == '_') {
      return name();
    }
    if (glued
        && (dialect.mayBePulp || text.charAt(end) == '_')
        && !Numbers.isNumber(text.substring(position, nameEnd(end)))) {
      throw file.error(
          Names.quote(text.substring(position, nameEnd(end)))
              + " could be a name or a number times one; start names with a letter, or put a blank behind the number");
    }
    double value = Numbers.parse(text.substring(position, end));
    // Gurobi puts a blank behind every coefficient, so there "3x" is a name that cannot be told
    // from 3 x.
    if (Double.isNaN(value)
        || (glued
            && (dialect.isGurobi
                || ",.;/".indexOf(text.charAt(end)) >= 0
                || isFortranExponent(end)))) {
      throw file.error(Names.quote(text.substring(position, nameEnd(end))) + " is not a number");
    }
    return token(Kind.NUMBER, end, value);
  }

  /** "1.5D+02 x" would otherwise be read as 1.5 D + 2 x. */
  private boolean isFortranExponent(int end) {
    return end + 1 < text.length()
        && Numbers.isSign(text.charAt(end + 1))
        && Numbers.end(text, position, "dD") > end;
  }

  private LpToken name() {
    int end = nameEnd(position);
    if (end == position || ",;/]".indexOf(text.charAt(position)) >= 0) {
      throw file.error(
          LpDialect.badName(text).orElse("unexpected " + Names.quote(text.substring(position))));
    }
    if (isColon(end)) {
      boolean isType = isAmongSets() && text.startsWith("::", blanksEnd(end));
      LpToken label = token(isType ? Kind.SET_TYPE : Kind.LABEL, end, 0);
      position = blanksEnd(end) + (isType ? 2 : 1);
      return label;
    }
    if (end + 1 < text.length() && text.charAt(end) == '-' && isNameChar(text.charAt(end + 1))) {
      file.warnOnce(
          "hyphen",
          "the '-' in "
              + Names.quote(text.substring(position, nameEnd(end + 1)))
              + " is read as a minus, not as part of a name");
    }
    LpToken name = token(Kind.NAME, end, 0);
    if (name.text().equalsIgnoreCase("nan")) {
      throw file.error("'" + name.text() + "' is not a number");
    }
    return Numbers.isInfinity(name.text())
        ? new LpToken(Kind.NUMBER, name.text(), POSITIVE_INFINITY, name.line(), name.first())
        : name;
  }

  /** Anything but a blank may stand between brackets in a name, as in x[-1] or x(a:b). */
  private int nameEnd(int start) {
    int k = start;
    while (k < text.length()) {
      char c = text.charAt(k);
      if (!isNameChar(c) && !(c == '-' && isHyphen(k) && k > position)) {
        break;
      }
      k = k >= unclosedUntil && OPENING.indexOf(c) >= 0 ? bracketEnd(k) : k + 1;
    }
    return k;
  }

  /** Gurobi puts blanks round every sign, and a row's label holds no sum. */
  private boolean isHyphen(int at) {
    if (at + 1 == text.length() || !isNameChar(text.charAt(at + 1))) {
      return false;
    }
    if (dialect.isGurobi) {
      return true;
    }
    int k = at;
    while (first
        && k < Math.min(text.length(), position + Names.MAX_LENGTH)
        && (text.charAt(k) == '-' || isNameChar(text.charAt(k)))) {
      k++;
    }
    return k > at && isColon(k);
  }

  private int bracketEnd(int start) {
    int depth = 0;
    int k = start;
    for (; k < text.length() && text.charAt(k) > ' '; k++) {
      if (OPENING.indexOf(text.charAt(k)) >= 0) {
        depth++;
      } else if (CLOSING.indexOf(text.charAt(k)) >= 0 && --depth == 0) {
        return k + 1;
      }
    }
    unclosedUntil = k;
    return start + 1;
  }

  /** Returns the heading that starts the line, unless its words are a name such as gen or bin. */
  private @Nullable LpToken heading() {
    int end = headingWordEnd(position);
    if (end - position > LONGEST_HEADING_WORD || (last != null && last.is(Kind.SIGN))) {
      return null;
    }
    String word = text.substring(position, end);
    int secondEnd = headingWordEnd(blanksEnd(end));
    LpSection found =
        sections.get(
            (word + " " + text.substring(blanksEnd(end), secondEnd)).toLowerCase(Locale.ROOT));
    if (found != null) {
      end = secondEnd;
    } else {
      found = sections.get(word.toLowerCase(Locale.ROOT));
      if (found == null || isName(word, found, end)) {
        return null;
      }
    }
    section = found;
    headingText = word;
    return token(Kind.SECTION, isColon(end) ? blanksEnd(end) + 1 : end, 0);
  }

  private boolean isName(String word, LpSection found, int end) {
    int rest = blanksEnd(end);
    if (isColon(end)) {
      return !(found == LpSection.ROWS
          && section == null
          && last != null
          && isLineEnd(blanksEnd(rest + 1)));
    }
    if (!columns.contains(word)) {
      return !isLineEnd(rest)
          && (NOT_IN_NAMES.indexOf(text.charAt(rest)) >= 0 && !startsNumber(rest, found));
    }
    boolean listing =
        section == LpSection.INTEGERS
            || section == LpSection.BINARIES
            || section == LpSection.SEMI
            || section == LpSection.SEMI_INTEGERS;
    if (listing
        && dialect.mayBeJump
        && !JUMP_HEADINGS.contains(word)
        && JUMP_HEADINGS.contains(headingText)
        && !hasIndentedList) {
      return true;
    }
    if (listing && position == 0) {
      throw file.error(
          Names.quote(word)
              + " could be a column or a section; indent it if it is the column, or else spell the section another way");
    }
    return position > 0 || !isLineEnd(rest);
  }

  /** "Bounds -1 <= x" is a heading, but "bounds - x >= 1" a row. */
  private boolean startsNumber(int at, LpSection found) {
    return found == LpSection.BOUNDS
        && position == 0
        && Numbers.isSign(text.charAt(at))
        && at + 1 < text.length()
        && text.charAt(at + 1) > ' ';
  }

  private int headingWordEnd(int start) {
    int k = start;
    while (k < text.length()
        && k <= start + LONGEST_HEADING_WORD
        && text.charAt(k) > ' '
        && ":\\".indexOf(text.charAt(k)) < 0) {
      k++;
    }
    return k;
  }

  private LpToken token(Kind kind, int end, double value) {
    LpToken token = new LpToken(kind, text.substring(position, end), value, file.line(), first);
    position = end;
    return token;
  }

  private boolean isColon(int from) {
    return text.startsWith(":", blanksEnd(from));
  }

  private boolean isLineEnd(int at) {
    return at >= text.length() || text.charAt(at) == '\\';
  }

  private int blanksEnd(int start) {
    int k = start;
    while (k < text.length() && text.charAt(k) <= ' ') {
      k++;
    }
    return k;
  }

  private static int lettersEnd(String line, int start) {
    int k = start;
    while (k < line.length() && Character.isLetter(line.charAt(k))) {
      k++;
    }
    return k;
  }

  private static boolean isNameChar(char c) {
    return c > ' ' && NOT_IN_NAMES.indexOf(c) < 0;
  }
}
