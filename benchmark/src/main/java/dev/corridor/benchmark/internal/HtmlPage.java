package dev.corridor.benchmark.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;

/** One page that needs no script and no other file. */
final class HtmlPage {
  private final StringBuilder body = new StringBuilder();

  /** Adds a table, below a figure that is markup already. */
  void add(Sheet sheet, String figure) {
    body.append("<h2>")
        .append(escape(sheet.title()))
        .append("</h2>\n<p>")
        .append(escape(sheet.note()))
        .append("</p>\n")
        .append(figure);
    body.append("<div class=\"scroll\" tabindex=\"0\"><table>\n<thead>");
    row(sheet, "th", sheet.header());
    body.append("</thead>\n<tbody>\n");
    sheet.rows().forEach(cells -> row(sheet, "td", cells.stream().map(Cell::shown).toList()));
    body.append("</tbody></table></div>\n");
  }

  private void row(Sheet sheet, String tag, List<String> cells) {
    body.append("<tr>");
    for (int k = 0; k < cells.size(); k++) {
      body.append('<')
          .append(tag)
          .append(sheet.isText(k) ? " class=\"text\">" : ">")
          .append(escape(cells.get(k)))
          .append("</")
          .append(tag)
          .append('>');
    }
    body.append("</tr>\n");
  }

  String text(String lead) {
    try (InputStream frame =
        Objects.requireNonNull(HtmlPage.class.getResourceAsStream("report.html"))) {
      return new String(frame.readAllBytes(), StandardCharsets.UTF_8)
          .replace("<!-- content -->", "<p>" + escape(lead) + "</p>\n" + body);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static String escape(String text) {
    return Csv.oneLine(text)
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }
}
