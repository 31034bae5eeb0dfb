package dev.corridor.benchmark.internal;

import dev.corridor.core.Interval;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/**
 * One instance of an index.
 *
 * @param folder the index's folder
 * @param nonzeros the size of the matrix, if the index gives it
 * @param spread the largest minus the smallest reference value, if the index gives it
 */
record IndexEntry(
    Path folder,
    String set,
    String name,
    Interval range,
    OptionalDouble nonzeros,
    OptionalDouble spread) {
  static final String MODEL = ".mps.gz";
  static final String DELTA = ".delta.csv";
  static final String TRUTH = ".truth.csv";

  Path file(String suffix) {
    return folder.resolve(set).resolve(name + suffix);
  }

  Path model() {
    return Stream.of(MODEL, ".mps", ".lp.gz", ".lp")
        .map(this::file)
        .filter(Files::exists)
        .findFirst()
        .orElse(file(MODEL));
  }

  String id() {
    return set + "/" + name;
  }
}
