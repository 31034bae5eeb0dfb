package dev.corridor.core;

import java.util.List;

/** A rectangle on which each side of a bounded surface is the best of a few smooth functions. */
interface MapPart {
  Rectangle rectangle();

  /** Encloses each of a side's functions on a part of the rectangle. A missing side has none. */
  List<Patch> patches(Side side, Rectangle part);
}
