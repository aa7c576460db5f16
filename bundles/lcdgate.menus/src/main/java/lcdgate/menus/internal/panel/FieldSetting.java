package lcdgate.menus.internal.panel;

import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletionStage;
import lcdgate.api.config.Names;
import lcdgate.menus.internal.file.Choices;
import lcdgate.menus.internal.file.ItemSettings;
import lcdgate.menus.internal.file.MenuSettings;
import lcdgate.menus.internal.file.Target;
import lcdgate.support.values.Field;
import lcdgate.support.values.Row;
import lcdgate.support.values.RowPart;

/** A register, a topic or a file that an item writes. Each write is logged. */
record FieldSetting(ItemSettings item, Target target, Surroundings around) implements Setting {
  private static final Logger LOG = System.getLogger(MenuSettings.PID);

  private Optional<Row> value() {
    return item.value().filter(row -> row.fields().size() == 1);
  }

  @Override
  public boolean isReadable() {
    return value().isPresent();
  }

  @Override
  public Optional<String> code() {
    return value().map(row -> row.fields().get(0)).flatMap(this::codeOf);
  }

  /** A number that the source spells another way, such as 41,5, is given in its plain form. */
  private Optional<String> codeOf(Field field) {
    Optional<String> code = field.code(around.values().readings());
    if (code.filter(c -> field.words().containsKey(c) || Choices.Range.number(c).isPresent())
        .isPresent()) {
      return code;
    }
    return field
        .value(around.values().readings())
        .flatMap(Field.Value::number)
        .map(number -> number.stripTrailingZeros().toPlainString())
        .or(() -> code);
  }

  /** With the text that stands around the field, such as a unit. */
  @Override
  public String show(String code) {
    StringBuilder text = new StringBuilder();
    for (RowPart part : value().map(Row::parts).orElse(List.of(target.field()))) {
      if (part instanceof Field field) {
        String word = field.words().get(code);
        text.append(
            word != null ? word : Choices.Range.number(code).map(field::format).orElse(code));
      } else if (part instanceof RowPart.Literal literal) {
        text.append(literal.text());
      }
    }
    return text.toString();
  }

  @Override
  public CompletionStage<Void> write(String code) {
    String raw = target.raw(code);
    String what = Names.quote(raw) + " to " + target.field().origin();
    String who = around.name() + ": " + item.key();
    return around
        .values()
        .write(target.field(), raw)
        .whenComplete(
            (done, failure) -> {
              if (failure == null) {
                LOG.log(Level.INFO, who + " wrote " + what);
              } else {
                LOG.log(
                    Level.WARNING,
                    who + " could not write " + what + ": " + WriteResult.causeOf(failure));
              }
            });
  }
}
