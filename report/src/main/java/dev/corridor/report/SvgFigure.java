package dev.corridor.report;

import dev.corridor.core.Comparison;
import dev.corridor.core.Decisions;
import dev.corridor.core.MapComparison;
import dev.corridor.core.ParameterMap;
import dev.corridor.core.Result;
import java.util.List;
import java.util.Map;

/**
 * The band as a figure for a paper: plain vector shapes on white, with no script or style sheet.
 */
public final class SvgFigure {
  private static final int WIDTH = 640;
  private static final double TOP = 14;
  private static final double BOTTOM = 330;
  private static final double RIGHT = WIDTH - 22;
  private static final int VALUE_TICKS = 6;

  private final Markup svg = new Markup();
  private final Scene scene;
  private final Outline outline;
  private final ValueWindow window;
  private final Axis x;
  private final Axis y;

  private SvgFigure(Scene scene) {
    this.scene = scene;
    outline = new Outline(scene, WIDTH / 2);
    window = ValueWindow.of(scene, outline);
    y = new Axis(window.low(), window.high(), BOTTOM, TOP);
    x = Axis.across(scene.result().range(), 36 + Axes.widest(y, y.ticks(VALUE_TICKS)), RIGHT);
  }

  /** Returns the figure, to be saved as UTF-8. */
  public static String render(Result result) {
    return new SvgFigure(Scene.of(result)).document();
  }

  /** Returns the figure of two bands and their difference, to be saved as UTF-8. */
  public static String render(Comparison comparison) {
    return PanelFigure.render(ComparisonPanels.of(comparison));
  }

  /** Returns the figure of some decisions, with a panel for each quantity. */
  public static String render(Decisions decisions) {
    return PanelFigure.render(DecisionPanels.of(decisions));
  }

  /** Returns the heat map of a map, with the regions of the threshold among its options. */
  public static String render(ParameterMap map) {
    return HeatMap.render(MapScene.of(map));
  }

  /** Returns the heat map of the difference of two maps. */
  public static String render(MapComparison comparison) {
    return HeatMap.render(MapScene.of(comparison));
  }

  private String document() {
    Axes axes = new Axes(svg, x, WIDTH);
    axes.values(y, window.empty() ? List.of() : y.ticks(VALUE_TICKS), scene.valueLabel());
    Map<Ink, String> legend = new FigureLayers(svg, scene, x, y).draw(outline);
    double foot = BOTTOM + (scene.threshold().isPresent() ? FigureLayers.ANSWER_HEIGHT : 0);
    axes.frame(TOP, foot);
    axes.parameter(foot, scene.result().range(), scene.result().parameter());
    double baseline = axes.legend(legend.entrySet(), foot + 60);
    if (window.cut()) {
      baseline = axes.remarkOnCut(baseline);
    }
    int height = (int) baseline + 12;
    Markup head =
        Markup.figure(WIDTH, height, scene.title(), Findings.of(scene.result()), "role", "img");
    return Markup.XML + head + svg.close("svg");
  }
}
