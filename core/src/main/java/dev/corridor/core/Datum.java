package dev.corridor.core;

import dev.corridor.solver.LinearProgram;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** The place of one number in a program. */
record Datum(Kind kind, int row, int column) {
  enum Kind {
    COEFFICIENT,
    COST,
    CONSTANT,
    ROW_LOW,
    ROW_HIGH,
    COLUMN_LOW,
    COLUMN_HIGH
  }

  /**
   * Three programs with the same rows and columns.
   *
   * @param found should be the blend of the other two
   */
  record Blend(LinearProgram start, LinearProgram end, double share, LinearProgram found) {
    private double misfit(Datum datum) {
      double first = datum.in(start);
      double last = datum.in(end);
      double value = datum.in(found);
      return first == last && first == value ? 0 : Math.abs(blend(first, last, share) - value);
    }

    private double size(Datum datum) {
      return Math.max(Math.abs(datum.in(start)), Math.abs(datum.in(end)));
    }
  }

  /** Returns a value between two, which is exact at both ends and where they are equal. */
  static double blend(double start, double end, double share) {
    return start == end ? start : (1 - share) * start + share * end;
  }

  /** Returns the numbers that miss some blend by more than a share of their largest size. */
  static List<Datum> misfits(List<Blend> blends, double precision) {
    Blend any = blends.get(0);
    List<Datum> misfits = new ArrayList<>();
    Consumer<Datum> test =
        datum -> {
          double misfit = 0;
          for (Blend blend : blends) {
            misfit = Math.max(misfit, blend.misfit(datum));
          }
          if (misfit != 0
              && !(Double.isFinite(misfit)
                  && misfit
                      <= precision
                          * blends.stream().mapToDouble(one -> one.size(datum)).max().orElse(0))) {
            misfits.add(datum);
          }
        };
    any.start
        .matrix()
        .plus(0, any.end.matrix())
        .plus(0, any.found.matrix())
        .forEach((i, j, unused) -> test.accept(new Datum(Kind.COEFFICIENT, i, j)));
    for (int j = 0; j < any.start.columns().size(); j++) {
      for (Kind kind : List.of(Kind.COST, Kind.COLUMN_LOW, Kind.COLUMN_HIGH)) {
        test.accept(new Datum(kind, Term.OBJECTIVE, j));
      }
    }
    for (int i = 0; i < any.start.rows().size(); i++) {
      test.accept(new Datum(Kind.ROW_LOW, i, Term.ONE));
      test.accept(new Datum(Kind.ROW_HIGH, i, Term.ONE));
    }
    test.accept(new Datum(Kind.CONSTANT, Term.OBJECTIVE, Term.ONE));
    return misfits;
  }

  double in(LinearProgram program) {
    return switch (kind) {
      case COEFFICIENT -> program.matrix().get(row, column);
      case COST -> program.cost().get(column);
      case CONSTANT -> program.constant();
      case ROW_LOW -> program.rows().low(row);
      case ROW_HIGH -> program.rows().high(row);
      case COLUMN_LOW -> program.columns().low(column);
      case COLUMN_HIGH -> program.columns().high(column);
    };
  }

  /** Returns the factor of λ in this number. */
  double slope(ParametricProgram program) {
    return switch (kind) {
      case COEFFICIENT -> program.delta().get(row, column);
      case COST -> program.costSlope().get(column);
      case CONSTANT -> program.constantSlope();
      case ROW_LOW -> program.rowLowSlope().get(row);
      case ROW_HIGH -> program.rowHighSlope().get(row);
      case COLUMN_LOW, COLUMN_HIGH -> 0;
    };
  }

  boolean isRowLimit() {
    return kind == Kind.ROW_LOW || kind == Kind.ROW_HIGH;
  }

  boolean isColumnLimit() {
    return kind == Kind.COLUMN_LOW || kind == Kind.COLUMN_HIGH;
  }

  String describe(ParametricProgram program) {
    String ofRow = row < 0 ? "" : "the row " + quote(program.rowName(row));
    String ofColumn = column < 0 ? "" : quote(program.columnName(column));
    return switch (kind) {
      case COEFFICIENT -> "the coefficient of " + ofColumn + " in " + ofRow;
      case COST -> "the cost of " + ofColumn;
      case CONSTANT -> "the objective's constant";
      case ROW_LOW, ROW_HIGH -> "the limit of " + ofRow;
      case COLUMN_LOW -> "the lower limit of " + ofColumn;
      case COLUMN_HIGH -> "the upper limit of " + ofColumn;
    };
  }

  static String quote(String name) {
    return "'" + name.replaceAll("\\p{Cc}|\\R", " ") + "'";
  }
}
