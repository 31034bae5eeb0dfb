package dev.corridor.benchmark.internal;

import dev.corridor.core.Fingerprint;
import dev.corridor.core.Interval;
import dev.corridor.core.ParametricProgram;

/** An instance in memory, with its reference values. */
record Subject(IndexEntry entry, ParametricProgram program, References references) {
  Interval range() {
    return entry.range();
  }

  double spread() {
    return entry.spread().orElseGet(references::spread);
  }

  /** Returns a name for all of the data that a run's figures depend on. */
  String digest() {
    return Digest.of(Fingerprint.of(program), range(), spread(), references.text());
  }
}
