package lcdgate.support.menu;

import java.util.ArrayList;
import java.util.List;
import lcdgate.api.Geometry;
import lcdgate.api.content.Align;
import lcdgate.api.content.Content;
import lcdgate.api.content.Cursor;
import lcdgate.api.content.Widget;

/**
 * The look of every dialog that is not a list, on any glass.
 *
 * @param title what it is about; a glass of one row shows it only if there is room
 * @param body the value, the question or the result
 * @param hint is shown only where there is room
 * @param cursor the place in the body that is being edited, or -1
 */
public record Form(String title, String body, String hint, int cursor) {
  public Form(String title, String body) {
    this(title, body, "", -1);
  }

  public Form(String title, String body, String hint) {
    this(title, body, hint, -1);
  }

  /** A value that up and down change. Brackets say so, where they fit. */
  public static Content edit(String title, String value, String hint, Geometry glass) {
    boolean room = value.length() + 2 <= glass.columns() && glass.kind() != Geometry.Kind.SEGMENTS;
    return new Form(title, room ? "[" + value + "]" : value, hint).draw(glass);
  }

  /** News in two parts, both of which are shown on any glass. */
  public static Content notice(String title, String body, Geometry glass) {
    return (glass.rows() > 1 ? new Form(title, body) : new Form("", (title + " " + body).strip()))
        .draw(glass);
  }

  public Content draw(Geometry glass) {
    int columns = glass.columns();
    List<Widget> rows = new ArrayList<>();
    String start = "";
    if (glass.rows() > 1) {
      rows.add(new Widget.Marquee(title));
    } else if (!title.isEmpty() && title.length() + 2 + body.length() <= columns) {
      start = title + " ";
    }
    int bodyRow = rows.size();
    // A text that is longer than the glass moves so that the cursor stays in view.
    int skipped = Math.max(0, cursor - columns + 1);
    String text = start + body;
    if (cursor >= 0) {
      text = text.substring(skipped, Math.min(text.length(), skipped + columns));
    }
    if (glass.rows() <= 2 && !hint.isEmpty() && text.length() + 2 + hint.length() <= columns) {
      rows.add(new Widget.Row(new Widget.Text(text), new Widget.Text(hint, Align.RIGHT)));
    } else {
      rows.add(line(text, Align.LEFT, glass));
      rows.add(new Widget.Marquee(glass.rows() > 2 ? hint : ""));
    }
    Content content = Content.of(new Widget.Column(rows));
    return cursor < 0
        ? content
        : content.withCursor(
            new Cursor(start.length() + cursor - skipped, bodyRow, Cursor.Style.UNDERLINE));
  }

  /** Text that scrolls if it is too long, so that no part of it is lost. */
  static Widget line(String text, Align align, Geometry glass) {
    return align != Align.LEFT && text.length() <= glass.columns()
        ? new Widget.Text(text, align)
        : new Widget.Marquee(text);
  }
}
