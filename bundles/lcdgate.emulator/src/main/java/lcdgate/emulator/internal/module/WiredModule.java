package lcdgate.emulator.internal.module;

import java.util.List;
import java.util.Optional;
import lcdgate.api.Glass;
import lcdgate.api.graphics.Bitmap;
import lcdgate.emulator.internal.bus.BacklightChip;
import lcdgate.emulator.internal.bus.Connector;
import lcdgate.emulator.internal.bus.I2cDevice;
import lcdgate.emulator.internal.chip.Chip;

/**
 * A module with its adapter.
 *
 * @param target what answers on I2C, at the circuit's address, if anything does
 */
public record WiredModule(
    List<? extends Chip> chips,
    Connector connector,
    Optional<I2cDevice> target,
    Optional<BacklightChip> backlight,
    View view) {

  public WiredModule with(BacklightChip chip) {
    return new WiredModule(chips, connector, target, Optional.of(chip), view);
  }

  /** The backlight as 0xRRGGBB. */
  public int colour() {
    return backlight.map(BacklightChip::colour).orElseGet(connector::colour);
  }

  /** Reads the glass off the chips. */
  @FunctionalInterface
  public interface View {
    Glass look(boolean backlight, long at);

    /** For a dot matrix, which neither blinks nor reads as text. */
    static View ofDots(ModuleSpec.Size size, Bitmap.Dots lit) {
      return (backlight, at) -> {
        Bitmap dots = Bitmap.of(size.width(), size.height(), lit);
        return new Glass(dots, dots, List.of(), backlight, true);
      };
    }
  }
}
