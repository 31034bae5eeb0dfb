package dev.corridor.refinement.internal;

import dev.corridor.solver.Units;

/**
 * The thresholds that steer a refinement. They change its speed, and never whether a bound holds.
 * Those that define the tolerance are in {@link Spread}.
 */
public final class Tuning {
  // Solves

  /**
   * The share of the tolerance that a mixed-integer solve may leave as its gap; the upper side
   * needs the rest.
   */
  static final double SOLVER_GAP = 0.4;

  /**
   * The search nodes for a solve that comes before any tolerance is known, and only has to size f.
   */
  public static final long SCOUTING_NODES = 2000L;

  /**
   * The share of the remaining time that one mixed-integer solve may take, so that others get a
   * turn.
   */
  static final double TIME_SHARE = 0.25;

  /** The share of the range across which a warm start still beats a cold one on a large program. */
  static final double WARM_SHARE = 0.1;

  /**
   * The later of two neighbouring solves gives the warm start up to this many times the other's
   * distance.
   */
  public static final double LATER_START = 1.5;

  /** What a solve costs before its first iteration, in iterations. */
  public static final int SOLVE_OVERHEAD = 20;

  /**
   * How many duals are kept, each as large as the program. Intervals with other column signs need
   * another.
   */
  public static final int KEPT_DUALS = 8;

  /**
   * The share of its allowance that a proof of infeasibility or a ray aims for, since each
   * violation costs it dearly.
   */
  static final double PROOF_LEEWAY = 1e-5;

  /**
   * The room that a proof's reduced costs get if they need any: well above the noise of solvers,
   * and little off its gain.
   */
  static final double PROOF_ROOM = 1e-7;

  /** How far a column is paid that for, so that the payment stays finite. */
  static final double PROOF_REACH = 1e6;

  // The queue

  /**
   * A linear program's gaps rank up to this many tolerances. So the bulk of the range has its band
   * before the hunt for a pole, jump or edge, where one solve can take longer than all the others.
   */
  static final double GAP_CAP = 2;

  /** The same with integers, where gaps stay large and their order matters. */
  static final double INTEGER_GAP_CAP = 100;

  /** A gap that is still this share of its parent's has not been helped by the split. */
  static final double STALLED = 0.9;

  /**
   * How many stalled intervals of one size are split all the same: enough for that many jumps, and
   * an end to a hopeless run.
   */
  static final int MOST_STALLED = 256;

  /**
   * Open stretches are cut at this share of the tolerance. At the whole, rounding would leave
   * slivers.
   */
  static final double OVERLAP = 0.99;

  /**
   * Up to this many resolutions, an open stretch is the sliver that any jump or edge leaves, and
   * gets no note.
   */
  static final double PLAIN_SLIVER = 64;

  // Choosing methods

  /** The share of all work that may go to untested methods, in case one is better. */
  static final double AUDITIONS = 0.02;

  /** The same share after the leader has failed, when another is more likely to be. */
  static final double FALLBACKS = 0.08;

  /** The uses after which a method that never succeeded stops leading. */
  static final double PATIENCE = 3;

  /** With fixed intervals, methods up to this cost always run, since no split can help later. */
  static final double CHEAP = 2.5;

  /**
   * The places at which an interval is sampled to judge a bound; the exact share would cost more
   * than it tells.
   */
  static final int SAMPLES = 8;

  // Linear programs

  /** The first intervals. Their ends give the spread, and are cheap because they are warm. */
  static final int LINEAR_PARTS = 8;

  /** The work of a solve, several seconds, from which a user wants a rough band early. */
  static final double COSTLY = 1e9;

  /**
   * The work of a solve, about a second, from which a point beside an infeasible one is first
   * tested for that. Showing it by a solve is cold, and near an edge can take a hundred times as
   * long.
   */
  static final double COSTLY_EDGE = 5e7;

  /** The cost of broken rows from which that test counts, well above the tolerances of solvers. */
  static final double CLEARLY_INFEASIBLE = 1e-3;

  /** The predicted gap, in tolerances, of such a rough band. A rougher one is seldom found. */
  static final double ROUGH = 3;

  /**
   * With a predicted gap this many tolerances off, a rough band is little beside the work to come.
   */
  static final double FAR_OFF = 50;

  // Methods that bring their own points

  /** What a band from solves takes, in cold solves, before any has been measured. */
  static final double SOLVES_A_BAND = 4;

  /**
   * The work still to come is taken to be at most this multiple of that done, however little has
   * closed.
   */
  static final double MOST_TO_COME = 6;

  /** The work of a whole band, about ten seconds, from which a user wants a rough one early. */
  static final double COSTLY_BAND = 1e9;

  /**
   * The parts of a rough band. A longer one is seldom found, and one thread would have most of the
   * work.
   */
  static final int ROUGH_PARTS = 4;

  /**
   * A point is asked for again if it is wider than this many tolerances, which leaves a chord too
   * little.
   */
  static final double WIDEST_POINT = 0.5;

  /**
   * The widest gap, in tolerances, that is tried between a scout's points, which are made for a gap
   * of 1.
   */
  static final double SCOUT_WIDEST_GAP = 40;

  /** The failures, beyond one for two successes, after which solves take over. */
  static final int SCOUT_PATIENCE = 3;

  /**
   * If the scout has no point at a cut, the cut is moved by this share of the interval before
   * solves take over.
   */
  static final double SCOUT_SIDESTEP = 0.11;

  /** Within this share of the range from a point that failed, solves take over. */
  static final double SCOUT_NEAR_FAILURE = 0.1;

  /**
   * They also do on an interval below this share, which holds a jump or a pole if it is still open.
   */
  static final double SCOUT_NARROWEST = 1e-3;

  // Mixed-integer programs

  /**
   * Below this share of the range an open interval holds a step of f, whose edge interior points do
   * not find.
   */
  static final double ASSIGNMENT_NARROWEST = 0.01;

  /** A gap that any solution meets, once the search has a bound at all. */
  public static final double ANY_GAP = 1e6 * Units.OBJECTIVE;

  /**
   * The search nodes for a rough band's solution. If that is not enough, a rough band is no quicker
   * than a good one.
   */
  public static final long ROUGH_NODES = 100;

  /**
   * The most solves for either side of a rough band. Equalities can leave every assignment only a
   * sliver.
   */
  static final int ROUGH_SOLVES = 16;

  /** The first intervals, and the most parts of one split. Each costs a search. */
  static final int INTEGER_PARTS = 4;

  /**
   * The sliver beside a cliff, in resolutions: out of the last assignment's reach, and too narrow
   * to split.
   */
  static final double SLIVER = 0.8;

  /**
   * After a step of f, what is left is bounded again whole if it is at most this share of its
   * parent.
   */
  static final double AFTER_STEP = 0.95;

  /**
   * The same share if no step was found, when bounding again must gain about as much as halving.
   */
  static final double AFTER_NO_STEP = 0.6;

  private Tuning() {}
}
