package lcdgate.support.values;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import lcdgate.api.config.Settings;

/**
 * Reads the fields, rows and conditions of one configuration. Each method refuses what it cannot
 * read with an {@link IllegalArgumentException}, as {@link Settings#parse} expects. Not
 * thread-safe.
 */
public final class FieldParser {
  private final Duration usualAge;
  private final Formulas formulas;
  private final List<Field> fields = new ArrayList<>();

  private FieldParser(Duration usualAge, Formulas formulas) {
    this.usualAge = usualAge;
    this.formulas = formulas;
  }

  /** Reads {@code age} and each {@code value.NAME}, and leaves what is wrong in the settings. */
  public static FieldParser of(Settings settings) {
    Duration age =
        settings.durationOrOff("age", Duration.ZERO, Duration.ofSeconds(1), Duration.ofDays(3650));
    return new FieldParser(age, Formulas.read(settings, age));
  }

  public Row row(String text) {
    return new Row(parts(text));
  }

  public Condition condition(String text) {
    return new Condition(parts(text));
  }

  /** One field with nothing around it. */
  public Field field(String text) {
    List<RowPart> parts = parts(text.strip());
    if (parts.size() == 1 && parts.get(0) instanceof Field field) {
      return field;
    }
    throw new IllegalArgumentException("expected one field, such as {file:/run/level|decimals=1}");
  }

  /** Every field that it has read so far. */
  public List<Field> fields() {
    return List.copyOf(fields);
  }

  /** Each NAME of the configuration's {@code value.NAME} keys. */
  public Set<String> valueNames() {
    return Set.copyOf(formulas.names());
  }

  private List<RowPart> parts(String text) {
    List<RowPart> parts = TemplateParser.parse(text, usualAge, formulas);
    TemplateParser.fields(parts).forEach(fields::add);
    return parts;
  }
}
