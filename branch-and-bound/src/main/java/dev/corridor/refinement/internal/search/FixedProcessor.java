package dev.corridor.refinement.internal.search;

import dev.corridor.core.Interval;
import dev.corridor.refinement.internal.selection.Persistence;
import java.util.List;

/** Bounds an interval that is never split, as tightly as the cheap methods can. */
record FixedProcessor(Bounding bounding, boolean hasIntegers) implements NodeProcessor {
  @Override
  public int firstParts() {
    return hasIntegers ? IntegerProcessor.PARTS : LinearProcessor.PARTS;
  }

  @Override
  public List<Node> process(Node node, Persistence persistence) {
    Interval interval = node.interval();
    if (hasIntegers) {
      // The upper side shows the lower one its slope, and the lower one finds new assignments.
      if (bounding.upper().isAutomatic()) {
        bounding.upper().boundOnce(interval);
      }
      bounding.proveIfUnbound(interval, bounding.lower().boundOnce(interval));
      bounding.upper().boundOnce(interval);
    } else if (!bounding.prove(interval)) {
      bounding.upper().boundOnce(interval);
      bounding.lower().boundOnce(interval);
    }
    return List.of();
  }
}
