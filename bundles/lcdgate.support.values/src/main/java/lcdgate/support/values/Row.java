package lcdgate.support.values;

import java.util.List;

/** One line of text with fields. */
public record Row(List<RowPart> parts) {
  public List<Field> fields() {
    return TemplateParser.fields(parts).toList();
  }

  /** The row as plain text: a gap is one space, a bar is its number, and icons are left out. */
  public String text(Readings readings) {
    StringBuilder text = new StringBuilder();
    for (RowPart part : parts) {
      if (part instanceof RowPart.Literal literal) {
        text.append(literal.text());
      } else if (part instanceof Field field) {
        text.append(field.value(readings).map(Field.Value::text).orElse(RowBuilder.MISSING));
      } else if (part instanceof RowPart.Gap) {
        text.append(' ');
      }
    }
    return text.toString();
  }
}
