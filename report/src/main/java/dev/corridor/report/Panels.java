package dev.corridor.report;

import dev.corridor.core.Interval;
import java.util.List;

/**
 * Panels that are stacked over one axis of λ. {@link PanelFigure} draws them, and {@link PanelPage}
 * makes a page of them.
 *
 * @param subject what they are about, such as the model's file
 * @param findings sentences, of which the first is the verdict; those that start with "Assumption"
 *     stand out
 * @param strip kinds of stretch for a bar under the last panel, later ones on top; may be empty
 * @param remarks sentences that a page has below the figure
 */
record Panels(
    String title,
    String subject,
    String parameter,
    Interval range,
    List<String> findings,
    List<Panel> panels,
    List<Stretches> strip,
    List<String> remarks) {
  /** Stretches of one kind, in the order of λ. */
  record Stretches(String words, Ink ink, List<Interval> places) {}

  /** Cuts every band to the range. */
  Panels {
    panels = panels.stream().map(panel -> panel.on(range)).toList();
  }
}
