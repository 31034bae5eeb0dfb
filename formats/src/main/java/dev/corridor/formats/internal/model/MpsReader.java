package dev.corridor.formats.internal.model;

import dev.corridor.solver.Sense;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Reads the sections of an MPS file. Lines are taken in free form. The first one that makes no
 * sense that way switches to fixed form, provided that fixed form reads every line so far the same.
 */
final class MpsReader {
  private static final Map<String, String> UNSUPPORTED =
      Map.ofEntries(
          Map.entry("QUADOBJ", "a quadratic objective"),
          Map.entry("QMATRIX", "a quadratic objective"),
          Map.entry("QSECTION", "quadratic terms"),
          Map.entry("QCMATRIX", "quadratic constraints"),
          Map.entry("CSECTION", "conic constraints"),
          Map.entry("GENCONS", "general constraints"),
          Map.entry("PWLOBJ", "a piecewise-linear objective"),
          Map.entry("USERCUTS", "user cuts"),
          Map.entry("SCENARIOS", "scenarios"));
  private static final Set<String> BARE =
      Set.of(
          "ROWS",
          "LAZYCONS",
          "COLUMNS",
          "RHS",
          "RANGES",
          "BOUNDS",
          "SOS",
          "SETS",
          "INDICATORS",
          "ENDATA");
  private static final Set<String> WITH_VALUE = Set.of("NAME", "OBJSENSE", "OBJSENS", "OBJNAME");

  private static final int MOST_LABELS = 20;

  private final TextFile file;
  private final MpsData data;
  private String section = "";
  private @Nullable Sense sense;
  private int maximizeComment;
  private boolean wasMaximizing;

  /** The labels of the comments before the first section, by which GLPK's header is known. */
  private final Set<String> labels = new HashSet<>();

  private boolean mayBeFixed = true;
  private int fixedSince;

  MpsReader(TextFile file) {
    this.file = file;
    this.data = new MpsData(file);
  }

  Model read(@Nullable Sense override) {
    for (String line = file.next(); line != null; line = file.next()) {
      if (line.startsWith("*")) {
        if (line.replace(" ", "").toUpperCase(Locale.ROOT).startsWith("*SENSE:MAX")) {
          maximizeComment = file.line();
        }
        data.isFromCplex |= section.isEmpty() && line.contains("ENCODING=");
        wasMaximizing |= line.contains("original model was maximizing");
        if (section.isEmpty() && line.indexOf(':') > 0 && labels.size() < MOST_LABELS) {
          labels.add(line.substring(1, line.indexOf(':')).strip());
        }
      } else if (!line.isBlank()) {
        take(line);
      }
    }
    if (!section.equals("ENDATA")) {
      throw file.error("the file ends without ENDATA, so it may be cut short");
    }
    Sense chosen = override != null ? override : sense;
    if (chosen == null && maximizeComment > 0) {
      throw file.error(
          maximizeComment,
          "PuLP's *SENSE:Maximize comment is ambiguous; give --sense max if the costs are as modelled (PuLP 3), or --sense min if they are negated (PuLP 4)");
    }
    boolean fromGlpk = labels.containsAll(List.of("Problem", "Class", "Format"));
    if (fromGlpk && chosen == null) {
      data.assume(
          "GLPK writes no sense in MPS, and leaves out a MathProg constant. The model is assumed to minimise; give --sense min or --sense max, or export as LP.");
    }
    if (wasMaximizing && sense != Sense.MAX) {
      data.assume(
          "GAMS negated this model's objective, so the file holds -f, to be minimised, and all values are those of -f; export as LP to get f.");
    }
    return data.finish(chosen == null ? Sense.MIN : chosen, fromGlpk);
  }

  private void take(String line) {
    List<String> words = MpsFields.free(line);
    if (section.equals("ENDATA")) {
      skipAfterEnd(line, words.get(0).toUpperCase(Locale.ROOT));
      return;
    }
    if (header(line, words)) {
      return;
    }
    switch (section) {
      case "ROWS", "LAZYCONS", "COLUMNS", "RHS", "RANGES", "BOUNDS" ->
          dataInEitherForm(line, words);
      case "SOS", "SETS" -> data.disjunctions.setLine(words);
      case "INDICATORS" -> data.disjunctions.indicatorLine(words);
      case "OBJSENSE", "OBJSENS", "OBJNAME" -> value(line.strip());
      case "" ->
          throw file.error(
              "this is neither MPS, which starts with NAME or ROWS, nor LP, which starts with Minimize or Maximize: "
                  + Names.quote(line.strip()));
      case "NAME" -> throw file.error("expected ROWS, not " + Names.quote(line.strip()));
      default ->
          throw file.unsupported(
              file.line(), UNSUPPORTED.get(section) + " (" + section + " section)");
    }
  }

  /** Some files end with hints for a solver. A section of a model there may well be meant. */
  private void skipAfterEnd(String line, String word) {
    if (BARE.contains(word) || WITH_VALUE.contains(word) || UNSUPPORTED.containsKey(word)) {
      throw file.error("there is more of a model after ENDATA: " + Names.quote(line.strip()));
    }
    file.warnOnce(
        "after the end", "all after ENDATA is skipped, from " + Names.quote(line.strip()));
  }

  /** Data need not be indented, so a word such as RHS starts a section only where it is no name. */
  private boolean header(String line, List<String> words) {
    boolean indented = line.charAt(0) <= ' ';
    boolean amongData = BARE.contains(section);
    if (words.size() > 1 && amongData && (indented || words.size() > 2)) {
      return false;
    }
    String word = words.get(0).toUpperCase(Locale.ROOT);
    boolean valued = WITH_VALUE.contains(word);
    if (!valued && !BARE.contains(word) && !UNSUPPORTED.containsKey(word)) {
      if (words.size() == 1 && !indented && amongData) {
        throw file.error("unknown section " + Names.quote(words.get(0)));
      }
      return false;
    }
    section = word;
    if (valued && words.size() > 1 && !word.equals("NAME")) {
      value(line.strip().substring(word.length()).strip());
    } else if (!valued && words.size() > 2 && BARE.contains(word)) {
      throw file.error("unexpected text after " + word);
    }
    return true;
  }

  private void value(String text) {
    if (section.equals("OBJNAME")) {
      data.wantObjective(text);
      return;
    }
    Sense stated = senseOf(text);
    if (stated == null || (sense != null && sense != stated)) {
      throw file.error("OBJSENSE must be one MIN or MAX, not " + Names.quote(text));
    }
    sense = stated;
  }

  /** Returns the sense that a word of MPS or LP spells, if it does. */
  static @Nullable Sense senseOf(String word) {
    return switch (word.toLowerCase(Locale.ROOT)) {
      case "min", "minimize", "minimise", "minimum" -> Sense.MIN;
      case "max", "maximize", "maximise", "maximum" -> Sense.MAX;
      default -> null;
    };
  }

  private void dataInEitherForm(String line, List<String> words) {
    List<String> fields = mayBeFixed ? MpsFields.fixed(line) : null;
    if (fixedSince > 0) {
      String complaint =
          fields == null
              ? "line "
                  + fixedSince
                  + " needs fixed form, but this line does not keep to its columns"
              : data(fields);
      if (complaint != null) {
        throw file.error(complaint);
      }
      return;
    }
    // Where both forms see the same words, only fixed form knows which name was left blank.
    boolean same = fields != null && (fields.equals(words) || withoutBlank(fields).equals(words));
    String complaint = data(fields != null && same && section.equals("BOUNDS") ? fields : words);
    if (complaint == null) {
      mayBeFixed =
          same
              || (fields != null
                  && words.size() > fields.size()
                  && words.get(fields.size()).startsWith("$"));
    } else if (fields != null && data(fields) == null) {
      fixedSince = file.line();
    } else if (!section.equals("BOUNDS") || !data.boundOfNewColumn(words)) {
      throw file.error(complaint);
    }
  }

  private static List<String> withoutBlank(List<String> fields) {
    List<String> words = new ArrayList<>(fields);
    words.remove("");
    return words;
  }

  private @Nullable String data(List<String> fields) {
    return switch (section) {
      case "COLUMNS" -> data.column(fields);
      case "RHS", "RANGES" -> data.side(fields, section.equals("RANGES"));
      case "BOUNDS" -> data.bound(fields);
      default -> data.row(fields);
    };
  }
}
