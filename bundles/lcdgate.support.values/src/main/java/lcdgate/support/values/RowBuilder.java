package lcdgate.support.values;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lcdgate.api.content.Align;
import lcdgate.api.content.Widget;
import lcdgate.support.values.Field.Value;
import lcdgate.support.values.FieldStyle.Form;
import lcdgate.support.values.internal.text.Selector;

/** Fills one row of a template with values, which stay text whatever they hold. */
final class RowBuilder {
  static final String MISSING = "--";
  private static final Pattern GRAPHEME = Pattern.compile("\\X");

  /** A number, an address or a time: cut short, it would read as another one. */
  private static final Pattern FIGURES =
      Pattern.compile("[-+\u2212]?[.,]?\\d([.,:]?\\d|[eE][-+]\\d)*+");

  private static final Pattern ALL = Pattern.compile(".+");
  private static final Pattern TO_THE_LAST_DIGIT = Pattern.compile(".*\\d");

  /** Takes a share of the row, as any bar does, and draws nothing in it. */
  private static final Widget GAP = new Widget.HorizontalBar(Double.NaN);

  private final Readings readings;
  private final Function<Field, List<Double>> history;
  private final List<Widget> widgets = new ArrayList<>();
  private final StringBuilder run = new StringBuilder();

  /** The cells that are left before the edge, if all that can shrink has shrunk to nothing. */
  private int room;

  /** The most cells that big digits without a width can count on. */
  private final int share;

  private RowBuilder(
      Readings readings, Function<Field, List<Double>> history, int columns, int share) {
    this.share = share;
    this.readings = readings;
    this.history = history;
    this.room = columns;
  }

  static Widget row(
      List<RowPart> parts, Readings readings, Function<Field, List<Double>> history, int columns) {
    RowBuilder first = new RowBuilder(readings, history, columns, columns);
    Widget row = first.build(parts);
    if (TemplateParser.fields(parts).noneMatch(field -> field.style().form() == Form.BIG)) {
      return row;
    }
    // What is left for big digits is known only once the rest of the row is.
    int sharers = (int) Math.max(1, parts.stream().filter(RowBuilder::takesAShare).count());
    return new RowBuilder(readings, history, columns, first.room / sharers).build(parts);
  }

  private static boolean takesAShare(RowPart part) {
    return part instanceof Field field
        ? field.style().form() != Form.TEXT && field.style().width() == 0
        : part instanceof RowPart.Gap;
  }

  private Widget build(List<RowPart> parts) {
    for (RowPart part : parts) {
      if (part instanceof RowPart.Literal literal) {
        append(literal.text());
      } else if (part instanceof RowPart.Icon icon) {
        add(new Widget.Icon(icon.name()), icon.blinks(), 1);
      } else if (part instanceof Field field) {
        field(field);
      } else {
        add(GAP, false, 0);
      }
    }
    endRun();
    return widgets.size() == 1 ? widgets.get(0) : new Widget.Row(widgets);
  }

  private void field(Field field) {
    FieldStyle style = field.style();
    Optional<Value> value = field.value(readings);
    if (style.form() == Form.TEXT || style.form() == Form.BIG) {
      text(field, value);
    } else if (value.isEmpty() || (style.form() == Form.QR && mayBeCut(value.get().text()))) {
      add(new Widget.Layers(GAP, new Widget.Text(MISSING)), style, 0);
    } else if (style.form() == Form.SCROLL) {
      add(new Widget.Marquee(value.get().text()), style, 0);
    } else if (style.form() == Form.QR) {
      add(new Widget.QrCode(style.qrText().replace("*", value.get().text())), style, 0);
    } else if (style.form() == Form.GRAPH) {
      add(new Widget.Sparkline(history.apply(field), style.min(), style.max()), style, 0);
    } else {
      double number = value.get().number().orElseThrow().doubleValue();
      add(new Widget.HorizontalBar((number - style.min()) / (style.max() - style.min())), style, 0);
    }
  }

  /** Nobody can see that a code holds only the start of a long value. */
  private static boolean mayBeCut(String text) {
    return text.length() >= Selector.MAX_CHARACTERS - 1;
  }

  private void text(Field field, Optional<Value> value) {
    FieldStyle style = field.style();
    boolean number =
        field.wording().isEmpty()
            && (field.conversion().isPresent() || value.flatMap(Value::number).isPresent());
    Align align = style.align().orElse(number && style.width() > 0 ? Align.RIGHT : Align.LEFT);
    // A box that crosses the edge ends there, so that a value aligned right stays in view.
    int cells =
        style.width() > 0 ? Math.min(style.width(), room) : style.form() == Form.BIG ? share : room;
    String text = whole(field, value.map(Value::text).orElse(MISSING), cells);
    if (style.form() == Form.BIG) {
      add(new Widget.BigDigits(text, align), style, 0);
    } else if (style.width() == 0 && align == Align.LEFT && !style.blinks()) {
      append(text);
    } else {
      add(new Widget.Text(text, align), style, length(text));
    }
  }

  /** The text, or dashes if these cells would show only a part of its figures. */
  private static String whole(Field field, String text, int cells) {
    boolean time = field.wording().filter(w -> !(w instanceof Wording.Words)).isPresent();
    Pattern needed =
        switch (time ? "time" : field.origin() instanceof Query query ? query.prefix() : "") {
          case "ip" -> ALL;
          case "time", "uptime" -> TO_THE_LAST_DIGIT;
          default -> FIGURES;
        };
    Matcher figures = needed.matcher(text);
    return figures.lookingAt() && figures.end() > cells ? "-".repeat(Math.max(1, cells)) : text;
  }

  /** Plain neighbours make one text, so that on segments a point shares its digit's cell. */
  private void append(String text) {
    run.append(text);
    room -= length(text);
  }

  private void add(Widget widget, FieldStyle style, int cells) {
    if (style.width() == 0) {
      add(widget, style.blinks(), cells);
    } else {
      int width = Math.max(1, Math.min(style.width(), room));
      add(new Widget.Box(0, 0, width, 0, widget), style.blinks(), width);
    }
  }

  private void add(Widget widget, boolean blinks, int cells) {
    endRun();
    widgets.add(blinks ? new Widget.Blink(widget) : widget);
    room -= cells;
  }

  private void endRun() {
    if (!run.isEmpty()) {
      widgets.add(new Widget.Text(run.toString()));
      run.setLength(0);
    }
  }

  private static int length(String text) {
    return (int) GRAPHEME.matcher(text).results().count();
  }
}
