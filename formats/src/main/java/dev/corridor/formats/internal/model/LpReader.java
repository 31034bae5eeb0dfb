package dev.corridor.formats.internal.model;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import dev.corridor.core.InputException;
import dev.corridor.formats.internal.model.LpToken.Kind;
import dev.corridor.solver.Sense;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads the CPLEX LP format, with the liberties that Gurobi and the modelling tools take. */
final class LpReader {
  private final TextFile file;
  private final Draft draft;
  private final LpLexer lexer;
  private final Set<Draft.Column> binaries = new LinkedHashSet<>();
  private final List<String> unused = new ArrayList<>();
  private int rows;

  /**
   * What is left of a sum once its terms are in the draft.
   *
   * @param constant its finite constants, added in decimal
   * @param infinity the sign of its infinite constant, or 0
   * @param columns whether it named a column
   */
  private record Sum(BigDecimal constant, double infinity, boolean columns) {
    /** Returns the limit that this constant puts on the terms of another sum. */
    double limitOn(Sum body) {
      if (infinity != 0) {
        return infinity * POSITIVE_INFINITY;
      }
      return Double.parseDouble(constant.subtract(body.constant).toString());
    }
  }

  LpReader(TextFile file) {
    this.file = file;
    this.draft = new Draft(file);
    this.lexer = new LpLexer(file, draft.columnNames());
  }

  Model read(@Nullable Sense override) {
    Sense sense = lexer.sense();
    String objective = objective();
    boolean rowsDone = false;
    for (LpSection section = heading(); section != LpSection.END; section = heading()) {
      if (section == LpSection.ROWS && rowsDone) {
        throw file.error(
            "rows must come before the other sections; a column called like a section, such as gen or bin, needs a coefficient");
      }
      rowsDone = section != LpSection.ROWS;
      while (!lexer.peek().endsSection()) {
        switch (section) {
          case ROWS -> row(false);
          case BOUNDS -> bound();
          case INTEGERS -> listed().integer = true;
          case BINARIES -> binaries.add(listed());
          case SEMI -> listed().semiLine = file.line();
          case SEMI_INTEGERS -> {
            Draft.Column column = listed();
            column.semiLine = file.line();
            column.integer = true;
          }
          case SOS -> setEntry();
          case GENERAL_CONSTRAINTS -> row(true);
          default -> throw file.unsupported(lexer.peek().line(), section.unsupported);
        }
      }
    }
    if (!lexer.peek().is(Kind.END_OF_FILE)) {
      throw unexpected("nothing after End");
    }
    if (objective == null) {
      draft.unnamedObjective();
    }
    for (Draft.Column column : binaries) {
      column.integer = true;
      column.low = column.low > 0 ? column.low : 0;
      column.high = column.high < 1 ? column.high : 1;
    }
    if (!unused.isEmpty()) {
      file.warn(
          0,
          "a column has a bound or a type but is in no row and has no cost: " + Names.some(unused));
    }
    return draft.finish(override == null ? sense : override);
  }

  private LpSection heading() {
    if (!lexer.peek().is(Kind.SECTION)) {
      throw unexpected("+, - or a section such as Subject To");
    }
    lexer.next();
    return lexer.section();
  }

  /** Reads the objective, and returns its name if it has one. */
  private @Nullable String objective() {
    String name = lexer.peek().is(Kind.LABEL) ? lexer.next().text() : null;
    if (name != null) {
      draft.objective(name);
    }
    int line = lexer.peek().line();
    Sum sum = sum(Model.OBJECTIVE, false);
    draft.constant(
        sum.limitOn(new Sum(BigDecimal.ZERO, 0, false)) + lexer.dialect().constant, line);
    return name;
  }

  /**
   * Reads "sum ≤ number", "number ≤ sum" or "number ≤ sum ≤ number", with any relations, perhaps
   * after a condition.
   */
  private void row(boolean isGeneral) {
    int line = lexer.peek().line();
    rows++;
    int row = draft.row(lexer.peek().is(Kind.LABEL) ? lexer.next().text() : "R" + rows);
    if (lexer.isAtCondition()) {
      Draft.Column indicator = draft.column(lexer.next().text());
      draft.disjunctions.indicator(draft.lastRow(), indicator, lexer.takeCondition());
    } else if (isGeneral) {
      throw file.unsupported(
          line, LpSection.GENERAL_CONSTRAINTS.unsupported + " other than indicators");
    }
    Sum left = sum(row, false);
    double relation = relation();
    Sum right = left.columns() ? constant() : sum(row, true);
    Range range = new Range();
    Sum body = right.columns() ? right : left;
    if (!right.columns()) {
      range.limit(relation, right.limitOn(body));
    } else {
      range.limit(-relation, left.limitOn(body));
      if (lexer.peek().is(Kind.RELATION)) {
        range.limit(secondRelation(relation), constant().limitOn(body));
      }
    }
    if (body.infinity() != 0) {
      throw file.error(line, "a constant among the terms of a row must be finite");
    }
    LpToken next = lexer.peek();
    if (!next.first() && !next.is(Kind.LABEL) && !next.endsSection()) {
      throw unexpected("the end of the row, as only one number may follow the relation");
    }
    draft.rowLimits(
        row,
        Double.isNaN(range.low) ? NEGATIVE_INFINITY : range.low,
        Double.isNaN(range.high) ? POSITIVE_INFINITY : range.high,
        line);
  }

  /** The limits that one row or bound states; NaN where it states none. */
  private static final class Range {
    double low = Double.NaN;
    double high = Double.NaN;

    void limit(double relation, double value) {
      low = relation >= 0 ? value : low;
      high = relation <= 0 ? value : high;
    }
  }

  /**
   * Reads terms into a row up to the first word that cannot go on with them. On the right of a
   * relation a lone number ends with its line, since the next row may start without a label.
   */
  private Sum sum(int row, boolean right) {
    BigDecimal constant = BigDecimal.ZERO;
    double infinity = 0;
    boolean columns = false;
    Set<String> named = new HashSet<>();
    boolean more =
        right
            || lexer.peek().is(Kind.SIGN)
            || lexer.peek().is(Kind.NUMBER)
            || lexer.peek().is(Kind.NAME);
    while (more) {
      double sign = signs();
      LpToken number = lexer.peek().is(Kind.NUMBER) ? lexer.next() : null;
      boolean times = number != null && lexer.peek().is(Kind.TIMES);
      if (times) {
        lexer.next();
      }
      boolean ended = right && !columns && number != null && lexer.peek().first();
      if (lexer.peek().is(Kind.NAME) && !ended) {
        LpToken name = lexer.next();
        if (lexer.dialect().isGurobi && !named.add(name.text())) {
          throw file.error(
              name.line(),
              Names.quote(name.text())
                  + " stands twice in one sum, which Gurobi writes only if two columns share that name; give them different names, or export as MPS");
        }
        draft.add(
            row,
            draft.column(name.text()),
            number == null ? sign : sign * number.value(),
            name.line());
        columns = true;
        if (lexer.peek().is(Kind.NAME) && !lexer.peek().first()) {
          throw file.error(
              name.line(),
              "expected a sign after "
                  + Names.quote(name.text())
                  + ", but found "
                  + Names.quote(lexer.peek().text())
                  + "; a name cannot hold a blank in the LP format");
        }
        if (lexer.peek().is(Kind.TIMES)) {
          throw file.unsupported(name.line(), "a product after a column (quadratic terms)");
        }
      } else if (number == null || times) {
        throw unexpected("a number or a column");
      } else if (Double.isInfinite(number.value())) {
        infinity = sign;
      } else {
        constant = constant.add(signed(sign, number));
      }
      more = !ended && lexer.peek().is(Kind.SIGN);
    }
    return new Sum(constant, infinity, columns);
  }

  private Sum constant() {
    double sign = signs();
    LpToken number = expect(Kind.NUMBER, "a number");
    return Double.isInfinite(Numbers.limit(number.value()))
        ? new Sum(BigDecimal.ZERO, sign, false)
        : new Sum(signed(sign, number), 0, false);
  }

  private static BigDecimal signed(double sign, LpToken number) {
    BigDecimal value = Numbers.exact(number.text());
    return sign < 0 ? value.negate() : value;
  }

  private void bound() {
    int line = lexer.peek().line();
    Range range = new Range();
    Draft.Column column;
    if (lexer.peek().is(Kind.NAME)) {
      column = listed();
      if (lexer.peek().is(Kind.NAME) && lexer.peek().text().equalsIgnoreCase("free")) {
        lexer.next();
        range.limit(1, NEGATIVE_INFINITY);
        range.limit(-1, POSITIVE_INFINITY);
      } else {
        range.limit(relation(), number());
      }
    } else {
      double value = number();
      double relation = relation();
      range.limit(-relation, value);
      column = listed();
      if (lexer.peek().is(Kind.RELATION)) {
        range.limit(secondRelation(relation), number());
      }
    }
    draft.bound(column, range.low, range.high, line);
  }

  /** Reads the head of a set, as in "name: S2::", or one of its members, as in "x:1". */
  private void setEntry() {
    LpToken label = lexer.peek().is(Kind.LABEL) ? lexer.next() : null;
    if (lexer.peek().is(Kind.SET_TYPE)) {
      if (!lexer.peek().text().matches("[sS][12]")) {
        throw unexpected("the type S1 or S2");
      }
      draft.disjunctions.startSet(lexer.next().text().endsWith("1") ? 1 : 2);
    } else if (label != null && draft.disjunctions.hasSet()) {
      draft.disjunctions.member(listed(label.text()), number());
    } else {
      throw unexpected("a set such as 'name: S2:: x:1 y:2'");
    }
  }

  private Draft.Column listed() {
    return listed(expect(Kind.NAME, "a column").text());
  }

  private Draft.Column listed(String name) {
    if (!draft.columnNames().contains(name)) {
      unused.add(name);
    }
    return draft.column(name);
  }

  private double number() {
    return signs() * expect(Kind.NUMBER, "a number").value() + 0.0;
  }

  private double signs() {
    double sign = 1;
    while (lexer.peek().is(Kind.SIGN)) {
      sign *= lexer.next().value();
    }
    return sign;
  }

  private double relation() {
    return expect(Kind.RELATION, "a sign or one of <=, >= and =").value();
  }

  private double secondRelation(double first) {
    if (first == 0 || lexer.peek().value() != first) {
      throw unexpected("both relations of a range to be <= or both >=");
    }
    return relation();
  }

  private LpToken expect(Kind kind, String what) {
    if (!lexer.peek().is(kind)) {
      throw unexpected(what);
    }
    return lexer.next();
  }

  private InputException unexpected(String expected) {
    LpToken found = lexer.peek();
    if (found.is(Kind.END_OF_FILE)) {
      return file.error("the file ends without End, so it may be cut short");
    }
    Optional<String> badName =
        found.line() == file.line() && !lexer.isAmongSets()
            ? LpDialect.badName(lexer.line())
            : Optional.empty();
    if (badName.isPresent()) {
      return file.error(badName.get());
    }
    return file.error(
        found.line(),
        "expected "
            + expected
            + ", but found "
            + (found.is(Kind.SECTION) ? "the section " : "")
            + Names.quote(found.text()));
  }
}
