package dev.corridor.benchmark.internal;

import java.util.Locale;

/**
 * The columns of runs.csv, in order.
 *
 * <p>The status is done, capped, failed, unavailable or unsupported, which is a mixed-integer
 * program on a back end without integers. The detail is the cause, the first contradiction or the
 * run's first note. Busy seconds are summed over threads, and solver seconds are the back end's
 * part of them. Ends seconds are those of a run with no method, and longest seconds the most of the
 * run and of what it is compared with. The sweep reached some points, and failed to answer some of
 * those. Contradictions are pairs of a side and a reference point. The history holds the curve's
 * samples as {@code seconds:gap}. Data and build are digests of the instance with its reference
 * values, and of the code.
 */
enum Column {
  SET(Role.QUESTION, true),
  INSTANCE(Role.QUESTION, true),
  EXPERIMENT(Role.QUESTION, true),
  SOLVER(Role.QUESTION, true),
  METHOD(Role.QUESTION, true),
  SIDE(Role.QUESTION, true),
  INTERVALS(Role.QUESTION, false),
  GAP(Role.QUESTION, false),
  THREADS(Role.QUESTION, false),
  SWEEP_POINTS(Role.QUESTION, false),
  HORIZON(Role.QUESTION, false),
  STATUS(Role.ANSWER, true),
  STOP(Role.ANSWER, true),
  SECONDS(Role.ANSWER, false),
  BUSY_SECONDS(Role.ANSWER, false),
  SOLVER_SECONDS(Role.ANSWER, false),
  SOLVES(Role.ANSWER, false),
  COLD_SECONDS(Role.ANSWER, false),
  ENDS_SECONDS(Role.ANSWER, false),
  SWEEP_SECONDS(Role.ANSWER, false),
  SWEEP_REACHED(Role.ANSWER, false),
  SWEEP_FAILED(Role.ANSWER, false),
  LONGEST_SECONDS(Role.ANSWER, false),
  AVAILABILITY(Role.ANSWER, false),
  RMSE(Role.ANSWER, false),
  CLOSED(Role.ANSWER, false),
  CLOSED_BY_INDEX(Role.ANSWER, false),
  OPEN(Role.ANSWER, false),
  INFEASIBLE(Role.ANSWER, false),
  REFERENCES(Role.ANSWER, false),
  CONTRADICTIONS(Role.ANSWER, false),
  DETAIL(Role.ANSWER, true),
  HISTORY(Role.ANSWER, true),
  TIME_LIMIT(Role.CAP, false),
  COLD_POINTS(Role.SETUP, false),
  WARM_UP(Role.SETUP, false),
  JOBS(Role.SETUP, false),
  DATA(Role.SETUP, true),
  SOLVER_VERSION(Role.SETUP, true),
  MACHINE(Role.SETUP, true),
  BUILD(Role.CODE, true);

  /** All but the answers make up a run's key. */
  enum Role {
    /** What was asked. The reports show one run for each question. */
    QUESTION,
    /** The circumstances. */
    SETUP,
    CODE,
    CAP,
    ANSWER
  }

  final Role role;
  final boolean isText;

  Column(Role role, boolean isText) {
    this.role = role;
    this.isText = isText;
  }

  String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}
