package lcdgate.emulator.internal;

import java.util.List;
import java.util.Optional;
import lcdgate.api.Glass;

/**
 * A module with its adapter.
 *
 * @param target what answers on I2C, if anything does
 */
record Assembly(
    List<? extends Chip> chips, Connector connector, Optional<I2cTarget> target, View view) {
  /** Reads the glass off the chips. */
  @FunctionalInterface
  interface View {
    Glass look(boolean backlight, long at);
  }
}
