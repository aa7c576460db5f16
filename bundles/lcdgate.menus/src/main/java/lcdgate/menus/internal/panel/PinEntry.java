package lcdgate.menus.internal.panel;

import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.util.Arrays;
import java.util.function.Supplier;
import lcdgate.api.Geometry;
import lcdgate.api.Key;
import lcdgate.api.content.Content;
import lcdgate.menus.internal.file.MenuSettings;
import lcdgate.menus.internal.file.Pin;
import lcdgate.support.menu.Dialog;
import lcdgate.support.menu.Form;
import lcdgate.support.menu.Step;

/**
 * Asks for a PIN, a digit at a time. Only the digit that is being chosen is on the glass, because
 * the browser page and the shell show the glass too.
 */
final class PinEntry implements Dialog {
  private static final Logger LOG = System.getLogger(MenuSettings.PID);

  private final Pin pin;
  private final String item;
  private final Surroundings around;
  private final Supplier<Dialog> unlocked;
  private final char[] digits;
  private int place;

  PinEntry(Pin pin, String item, Surroundings around, Supplier<Dialog> unlocked) {
    this.pin = pin;
    this.item = item;
    this.around = around;
    this.unlocked = unlocked;
    digits = "0".repeat(pin.length()).toCharArray();
  }

  @Override
  public Step press(Key key) {
    if (key == Key.BACK || (key == Key.LEFT && place == 0)) {
      return Step.Move.BACK;
    } else if (around.pinDelay().secondsLeft(item) > 0) {
      return Step.Move.STAY;
    } else if (key == Key.UP || key == Key.DOWN) {
      int digit = digits[place] - '0' + (key == Key.UP ? 1 : -1);
      digits[place] = Character.forDigit(Math.floorMod(digit, 10), 10);
    } else if (key == Key.LEFT) {
      digits[--place] = '0';
    } else if (place < digits.length - 1) {
      place++;
    } else if (key == Key.ENTER) {
      return judge();
    }
    return Step.Move.STAY;
  }

  private Step judge() {
    if (pin.is(new String(digits))) {
      around.pinDelay().right(item);
      return new Step.Replace(unlocked.get());
    }
    around.pinDelay().wrong(item);
    LOG.log(Level.WARNING, around.name() + ": " + item + ": a wrong PIN was entered");
    Arrays.fill(digits, '0');
    place = 0;
    return Step.Move.STAY;
  }

  @Override
  public Content draw(Geometry glass) {
    long wait = around.pinDelay().secondsLeft(item);
    if (wait > 0) {
      return Form.notice(glass.columns() < 9 ? "Wrong" : "Wrong PIN", "Wait " + wait + "s", glass);
    }
    String shown = "*".repeat(place) + digits[place] + "_".repeat(digits.length - place - 1);
    return new Form("PIN", shown, "", place).draw(glass);
  }
}
