package dev.corridor.gate;

import dev.corridor.core.BiparametricProgram;
import dev.corridor.core.ParameterMap;
import dev.corridor.core.ParameterPair;
import dev.corridor.core.Slice;
import dev.corridor.core.Stop;
import dev.corridor.core.Verification;
import dev.corridor.solver.Tolerances;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Checks the chain behind a {@link ParameterMap}: the role of each parameter, each slice's band,
 * and what its witnesses are said to prove across.
 */
public final class MapCheck {
  private MapCheck() {}

  /** Returns how a stored map's parameters differ from those of a program, if they do. */
  public static Optional<String> mismatch(ParameterPair stored, ParameterPair found) {
    if (!stored.first().equals(found.first()) || !stored.second().equals(found.second())) {
      return Optional.of(
          "the map is over '%s' in %s and '%s' in %s, and the model is not"
              .formatted(
                  stored.first().name(),
                  stored.first().range(),
                  stored.second().name(),
                  stored.second().range()));
    }
    return stored.equals(found)
        ? Optional.empty()
        : Optional.of(
            "the map takes %s, but the model has %s".formatted(role(stored), role(found)));
  }

  private static String role(ParameterPair pair) {
    return "'%s' only in the %s, as %s"
        .formatted(pair.across().name(), pair.kind().word(), pair.shape());
  }

  /** Checks a map against the user's program, with no solver. */
  public static Verification verify(
      ParameterMap map, BiparametricProgram program, Certificates certificates) {
    Verdicts verdicts = new Verdicts();
    Optional<String> mismatch =
        mismatch(map.pair(), program.pair())
            .or(program::obstacle)
            .or(
                () ->
                    Optional.of("the map optimises in the other direction")
                        .filter(unused -> map.sense() != program.sense()));
    if (mismatch.isPresent()) {
      verdicts.fail(mismatch.get());
      return verdicts.joined();
    }
    Repricing repricing = new Repricing(program);
    for (Slice slice : map.slices()) {
      String subject = map.pair().across().name() + " = " + slice.at();
      List<Slice.Tangent> tangents = new ArrayList<>(slice.tangents());
      List<Slice.Extension> extensions = new ArrayList<>(slice.extensions());
      Consumer<Evidence> strike =
          record -> {
            repricing
                .tangent(record)
                .ifPresent(found -> tangents.removeIf(one -> implies(found, one, repricing)));
            extensions.removeAll(repricing.extensions(record));
          };
      verdicts.add(subject, certificates.verifyNext(slice.band(), program.at(slice.at()), strike));
      tangents.forEach(
          one ->
              verdicts.fail(
                  subject
                      + ": the slope on "
                      + one.piece().interval()
                      + " is not that of the witness"));
      extensions.forEach(
          one ->
              verdicts.fail(
                  subject + ": the proof on " + one.interval() + " does not extend as stated"));
    }
    if (map.run().stop() == Stop.CONVERGED && !map.open().isEmpty()) {
      verdicts.fail("the map is said to have converged, but a part of it is open");
    }
    return verdicts.joined();
  }

  private static boolean implies(Slice.Tangent found, Slice.Tangent stated, Repricing repricing) {
    return repricing.statement(found.piece()).equals(repricing.statement(stated.piece()))
        && found.slope().minus(stated.slope()).norm() + found.error()
            <= stated.error() + Tolerances.ROUNDING * found.slope().norm();
  }
}
