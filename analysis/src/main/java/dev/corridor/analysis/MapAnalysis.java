package dev.corridor.analysis;

import dev.corridor.core.BiparametricProgram;
import dev.corridor.core.InputException;
import dev.corridor.core.ParameterMap;
import dev.corridor.core.ParametricProgram;
import java.util.Optional;

/**
 * The options for bounding the optimum on a rectangle of two parameters, set in a chain that ends
 * with {@link #run()}. A bad option throws {@link InputException}, at the latest when the run
 * starts and before any solve.
 */
public final class MapAnalysis extends JointAnalysis<MapAnalysis> {
  private final BiparametricProgram program;
  private double gap = 0.01;
  private Optional<ParameterMap> earlier = Optional.empty();

  MapAnalysis(Corridor corridor, BiparametricProgram program) {
    super(corridor);
    this.program = program;
  }

  /** Closes the map to this share of the optimum's spread; the default is 0.01. */
  public MapAnalysis gap(double share) {
    OptionChecks.require(
        share > 0 && Double.isFinite(share), "the gap must be a finite number above 0", share);
    gap = share;
    return this;
  }

  /** Goes on from an earlier map of the same program. */
  public MapAnalysis resume(ParameterMap map) {
    earlier = Optional.of(map);
    return this;
  }

  @Override
  MapAnalysis self() {
    return this;
  }

  /** Runs the analysis. Its bounds hold whatever made it stop. */
  public ParameterMap run() {
    program.requireMappable();
    ParametricProgram edge = program.at(program.pair().across().range().from());
    try (BandRuns runs = new BandRuns(options, edge)) {
      return new MapRounds(
              program,
              gap,
              runs,
              runs.recorded(edge, program.pair().along().range(), gap, SliceBand.RESOLUTION))
          .run(earlier);
    }
  }
}
