package dev.corridor.analysis;

import dev.corridor.core.Band;
import dev.corridor.core.Interval;
import dev.corridor.core.Piece;
import dev.corridor.core.Result;
import dev.corridor.core.Side;
import dev.corridor.core.method.Claim;
import dev.corridor.core.method.Curve;
import dev.corridor.core.method.Incumbents.Incumbent;
import dev.corridor.gate.Evidence;
import dev.corridor.gate.Statement;
import dev.corridor.solver.LinearProgram;
import dev.corridor.solver.Sense;
import dev.corridor.solver.Vector;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Keeps the solutions that enter one mixed-integer band, for other bands to start from. */
final class BestSolutions {
  private final Map<Statement, Curve> solutions = new ConcurrentHashMap<>();

  /** Takes note of a claim, from any thread. */
  void add(Evidence evidence) {
    Claim claim = evidence.claim();
    if (claim.kind() == Claim.Kind.UPPER) {
      solutions.put(Statement.of(claim), claim.witness().get(0));
    }
  }

  /** Returns the side of a band that solutions prove. */
  static Side primalSide(Sense sense) {
    return sense == Sense.MIN ? Side.UPPER : Side.LOWER;
  }

  /** Returns the values of a solution's integer columns. */
  static List<Double> assignment(LinearProgram program, Vector x) {
    return program.integers().stream().mapToObj(j -> Math.rint(x.get(j)) + 0.0).toList();
  }

  /** Returns each solution that a band still uses, at the middle of each stretch where it does. */
  List<Incumbent> usedBy(Result band) {
    Side primal = primalSide(band.sense());
    List<Incumbent> used = new ArrayList<>();
    List<Band.Cell> cells = band.toBand().cells(band.range());
    double from = band.range().from();
    for (int k = 0; k < cells.size(); k++) {
      Piece piece = cells.get(k).piece(primal);
      double to = cells.get(k).interval().to();
      if (piece != null && k + 1 < cells.size() && piece.equals(cells.get(k + 1).piece(primal))) {
        continue;
      }
      Curve x = piece == null ? null : solutions.get(Statement.of(piece, primal, band.sense()));
      if (piece != null && x != null) {
        double lambda = new Interval(from, to).middle();
        used.add(new Incumbent(lambda, x.at(piece.interval().share(lambda))));
      }
      from = to;
    }
    return used;
  }
}
