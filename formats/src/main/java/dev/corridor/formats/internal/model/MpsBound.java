package dev.corridor.formats.internal.model;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import org.jspecify.annotations.Nullable;

/** The types of line in the BOUNDS section of MPS. */
enum MpsBound {
  UP,
  LO,
  FX,
  LI,
  UI,
  SC,
  SI,
  FR,
  MI,
  PL,
  BV;

  static @Nullable MpsBound of(String word) {
    for (MpsBound type : values()) {
      if (type.name().equalsIgnoreCase(word)) {
        return type;
      }
    }
    return null;
  }

  boolean needsValue() {
    return this != FR && this != MI && this != PL && this != BV;
  }

  boolean makesInteger() {
    return this == LI || this == UI || this == BV || this == SI;
  }

  /** Whether the column may be 0 as well as within its bounds. */
  boolean makesSemi() {
    return this == SC || this == SI;
  }

  /** Returns the lower limit that a line with this value sets, or NaN. */
  double low(double value) {
    return switch (this) {
      case LO, FX, LI -> value;
      case FR, MI -> NEGATIVE_INFINITY;
      case BV -> 0;
      case UP, UI, PL, SC, SI -> Double.NaN;
    };
  }

  /** Returns the upper limit that a line with this value sets, or NaN. */
  double high(double value) {
    return switch (this) {
      case UP, FX, UI, SC, SI -> value;
      case FR, PL -> POSITIVE_INFINITY;
      case BV -> 1;
      case LO, LI, MI -> Double.NaN;
    };
  }
}
