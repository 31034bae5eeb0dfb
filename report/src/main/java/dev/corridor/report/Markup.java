package dev.corridor.report;

import java.util.List;
import java.util.stream.Stream;

/** Builds HTML or XML in which whatever a user named stays text. */
final class Markup {
  /** The colour of a figure's text. */
  static final String TEXT = "#1b2430";

  /** What a figure starts with if it is a file of its own. */
  static final String XML = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n";

  private final StringBuilder out = new StringBuilder();

  /** Begins a figure on white, with the text that stands for it and further attributes. */
  static Markup figure(int width, int height, String title, List<String> findings, Object... more) {
    Stream<Object> own =
        Stream.of(
            "xmlns",
            "http://www.w3.org/2000/svg",
            "width",
            width,
            "height",
            height,
            "viewBox",
            "0 0 " + width + " " + height,
            "font-family",
            "Helvetica, Arial, sans-serif",
            "font-size",
            12,
            "fill",
            TEXT);
    return new Markup()
        .open("svg", Stream.concat(own, Stream.of(more)).toArray())
        .text("title", title)
        .text("desc", String.join(" ", findings))
        .shape("rect", "width", width, "height", height, "fill", "#fff");
  }

  /** Opens an element. Attributes come as name, value, name, value. */
  Markup open(String tag, Object... attributes) {
    start(tag, attributes).append('>');
    return this;
  }

  Markup close(String tag) {
    out.append("</").append(tag).append(">\n");
    return this;
  }

  /** Adds an element that holds text. */
  Markup text(String tag, String text, Object... attributes) {
    start(tag, attributes).append('>').append(escape(text));
    return close(tag);
  }

  /** Adds an SVG element that holds nothing. */
  Markup shape(String tag, Object... attributes) {
    start(tag, attributes).append("/>\n");
    return this;
  }

  private StringBuilder start(String tag, Object... attributes) {
    out.append('<').append(tag);
    for (int k = 0; k < attributes.length; k += 2) {
      Object value = attributes[k + 1];
      out.append(' ')
          .append(attributes[k])
          .append("=\"")
          .append(value instanceof Double length ? coordinate(length) : escape(value.toString()))
          .append('"');
    }
    return out;
  }

  /** Returns a length to a hundredth of a pixel. */
  static String coordinate(double length) {
    return Double.toString(Math.round(length * 100) / 100.0);
  }

  static String escape(String text) {
    return oneLine(text)
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }

  /** Blanks the characters that XML forbids or that a terminal would obey. */
  static String oneLine(String text) {
    StringBuilder line = new StringBuilder();
    text.codePoints()
        .forEach(
            point -> {
              boolean unfit =
                  Character.isISOControl(point)
                      || Character.getType(point) == Character.SURROGATE
                      || point == 0xFFFE
                      || point == 0xFFFF;
              line.appendCodePoint(unfit ? ' ' : point);
            });
    return line.toString();
  }

  @Override
  public String toString() {
    return out.toString();
  }
}
