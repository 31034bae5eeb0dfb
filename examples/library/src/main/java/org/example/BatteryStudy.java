package org.example;

import dev.corridor.analysis.Corridor;
import dev.corridor.core.Interval;
import dev.corridor.core.ParametricProgram;
import dev.corridor.core.Result;
import dev.corridor.formats.ModelReader;
import java.nio.file.Path;

/** Bounds the microgrid's cost for every battery efficiency from 70% to 95%. */
public final class BatteryStudy {
  public static void main(String[] arguments) {
    ParametricProgram program =
        new ModelReader(System.err::println)
            .read(Path.of("../microgrid.mps"), Path.of("../microgrid.delta.csv"));
    Result band = Corridor.create().analysis(program, new Interval(0.7, 0.95)).gap(0.01).run();
    System.out.println(band.stop().word() + " with " + band.options().get("solver"));
    System.out.println("cost at 0.8: from " + band.lower(0.8) + " to " + band.upper(0.8));
  }
}
