package lcdgate.lcdproc.internal.menu;

import lcdgate.api.Geometry;
import lcdgate.api.Key;
import lcdgate.api.content.Content;
import lcdgate.support.menu.Dialog;
import lcdgate.support.menu.Form;
import lcdgate.support.menu.Step;

/** A slider. The client hears each step at once, so back does not undo them. */
record SliderEdit(ClientItem item) implements Dialog {
  static int position(ClientItem item) {
    return within(item, item.number("-value"));
  }

  private static int within(ClientItem item, long value) {
    return (int) Math.max(item.number("-minvalue"), Math.min(item.number("-maxvalue"), value));
  }

  @Override
  public Step press(Key key) {
    if (key == Key.ENTER || key == Key.BACK) {
      return key == Key.ENTER ? item.next(Step.Move.BACK) : item.previous();
    }
    boolean up = key == Key.UP || key == Key.RIGHT;
    long moved = position(item) + (up ? 1L : -1L) * item.number("-stepsize");
    item.report(up ? "plus" : "minus", Integer.toString(within(item, moved)));
    return Step.Move.STAY;
  }

  @Override
  public Content draw(Geometry glass) {
    String range = end("-mintext", "-minvalue") + ".." + end("-maxtext", "-maxvalue");
    return Form.edit(item.label(), item.value(), range, glass);
  }

  private String end(String text, String number) {
    return item.word(text).isEmpty() ? Integer.toString(item.number(number)) : item.text(text);
  }
}
