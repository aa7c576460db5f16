package lcdgate.menus.internal.panel;

import java.util.Optional;
import lcdgate.api.Geometry;
import lcdgate.api.Key;
import lcdgate.api.content.Content;
import lcdgate.menus.internal.file.Choices;
import lcdgate.support.menu.Dialog;
import lcdgate.support.menu.Form;
import lcdgate.support.menu.Step;

/** Up and down choose a value. Enter writes the one that the glass shows, and nothing else does. */
final class ValueEdit implements Dialog {
  static final String MISSING = "--";

  private final String title;
  private final Choices choices;
  private final Setting setting;
  private final Surroundings around;
  private final Optional<String> original;
  private Optional<String> code;
  private boolean confirmed;

  ValueEdit(String title, Choices choices, Setting setting, Surroundings around) {
    this.title = title;
    this.choices = choices;
    this.setting = setting;
    this.around = around;
    original = setting.code();
    code = original;
  }

  @Override
  public Step press(Key key) {
    if (key == Key.UP || key == Key.DOWN) {
      code = Optional.of(choices.turn(code, key == Key.UP ? 1 : -1));
      code.ifPresent(setting::preview);
    } else if (key == Key.ENTER && code.filter(choices::allows).isPresent()) {
      confirmed = true;
      return new Step.Replace(WriteResult.write(setting, code.orElseThrow(), true, around));
    } else if (key != Key.RIGHT) {
      return Step.Move.BACK;
    }
    return Step.Move.STAY;
  }

  @Override
  public Content draw(Geometry glass) {
    return Form.edit(title, code.map(setting::show).orElse(MISSING), choices.hint(), glass);
  }

  @Override
  public void ended() {
    if (!confirmed && !code.equals(original)) {
      original.ifPresent(setting::preview);
    }
  }
}
