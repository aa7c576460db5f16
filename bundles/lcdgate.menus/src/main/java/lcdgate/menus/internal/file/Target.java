package lcdgate.menus.internal.file;

import java.math.BigDecimal;
import lcdgate.support.values.Field;

/**
 * Where an item writes.
 *
 * @param scale the field whose scale is undone: the target's if it has one, else the item's value
 */
public record Target(Field field, Field scale) {
  /** What is written for a value as the operator sees it. */
  public String raw(String code) {
    return scale.isScaled() ? scale.unscaled(new BigDecimal(code)) : code;
  }
}
