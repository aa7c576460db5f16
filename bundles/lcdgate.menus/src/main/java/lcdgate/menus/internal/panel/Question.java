package lcdgate.menus.internal.panel;

import lcdgate.api.Geometry;
import lcdgate.api.Key;
import lcdgate.api.content.Content;
import lcdgate.support.menu.Dialog;
import lcdgate.support.menu.Form;
import lcdgate.support.menu.Step;

/** Asks before a fixed value is written. Enter is yes, and any other key is no. */
record Question(String title, String code, Setting setting, Surroundings around) implements Dialog {
  @Override
  public Step press(Key key) {
    return key == Key.ENTER
        ? new Step.Replace(WriteResult.write(setting, code, false, around))
        : Step.Move.BACK;
  }

  @Override
  public Content draw(Geometry glass) {
    return new Form(title, "Sure?", "Enter=yes").draw(glass);
  }
}
