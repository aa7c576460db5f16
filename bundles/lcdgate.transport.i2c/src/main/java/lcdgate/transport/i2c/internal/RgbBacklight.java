package lcdgate.transport.i2c.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import lcdgate.api.config.Settings;
import lcdgate.spi.port.Board;
import lcdgate.spi.port.PortException;
import lcdgate.support.transport.AddressHints;
import lcdgate.support.transport.I2cPlace;
import lcdgate.support.transport.I2cTarget;
import org.jspecify.annotations.Nullable;

/**
 * The chip that drives a module's RGB backlight, at an I2C address of its own. Its faults are
 * warnings, because the text can still be read. Used by one thread.
 */
final class RgbBacklight implements AutoCloseable {
  private static final String KEY = "backlight.address";

  /** The chip of the Grove module from version 5 on. At the other addresses is a PCA9633. */
  private static final int GROVE_V5 = 0x30;

  private static final List<Integer> ADDRESSES = List.of(GROVE_V5, 0x60, 0x62);
  private static final int RESET_NANOS = 200_000;

  /** A power dip puts the chip to sleep unseen, so its registers are written again this often. */
  private static final long REFRESH_NANOS = 2_000_000_000L;

  private final Board board;
  private final List<I2cPlace> places;
  private @Nullable I2cTarget chip;
  private boolean groveV5;
  private boolean started;
  private boolean on;
  private int rgb = 0xFFFFFF;
  private long writtenAt;
  private List<String> warnings = List.of();

  /**
   * Sends nothing yet.
   *
   * @param places where the chip may be; the first that answers is used. Empty if there is none
   */
  RgbBacklight(Board board, List<I2cPlace> places, boolean on) {
    this.board = board;
    this.places = places;
    this.on = on;
  }

  /** The places that {@code backlight.address} names, on the module's bus. */
  static List<I2cPlace> read(Settings settings, I2cPlace module) {
    List<I2cPlace> places = new ArrayList<>();
    for (String word : settings.list(KEY)) {
      try {
        if (!word.equalsIgnoreCase("none")) {
          int address = I2cPlace.address(word, ADDRESSES);
          places.add(new I2cPlace(module.device(), address, module.hertz()));
        }
      } catch (IllegalArgumentException e) {
        settings.problem(KEY, String.valueOf(e.getMessage()));
      }
    }
    return places.stream().distinct().toList();
  }

  /**
   * Call it once the module has answered. Before that, whatever has these addresses is not ours.
   */
  void start() {
    if (!started) {
      started = true;
      write();
    }
  }

  void refresh() {
    if (board.ticker().nanoTime() - writtenAt >= REFRESH_NANOS) {
      write();
    }
  }

  void light(boolean lit) {
    on = lit;
    write();
  }

  void colour(int newRgb) {
    rgb = newRgb;
    write();
  }

  private void write() {
    if (!started || places.isEmpty()) {
      return;
    }
    writtenAt = board.ticker().nanoTime();
    try {
      I2cTarget found = chip != null ? chip : find();
      chip = found;
      if (groveV5) {
        set(found, 0x04, 0x15); // All three outputs on.
      } else {
        set(found, 0x00, 0x00); // MODE1: awake.
        set(found, 0x08, 0xAA); // LEDOUT: each output follows its own PWM register.
      }
      int shown = on ? rgb : 0;
      set(found, groveV5 ? 0x06 : 0x04, shown >> 16);
      set(found, groveV5 ? 0x07 : 0x03, shown >> 8);
      set(found, groveV5 ? 0x08 : 0x02, shown);
      warnings = List.of();
    } catch (PortException e) {
      warnings = List.of(KEY + ": the backlight cannot be set: " + e.getMessage());
    }
  }

  private I2cTarget find() throws PortException {
    Optional<PortException> firstFault = Optional.empty();
    for (I2cPlace place : places) {
      I2cTarget tried = new I2cTarget(board, place, new AddressHints(place.address(), Map.of()));
      groveV5 = place.address() == GROVE_V5;
      try {
        set(tried, 0x00, groveV5 ? 0x07 : 0x00); // Resets the one, and wakes the other.
        board.ticker().waitUntil(board.ticker().nanoTime() + RESET_NANOS);
        return tried;
      } catch (PortException e) {
        tried.close();
        firstFault = Optional.of(firstFault.orElse(e));
      }
    }
    throw firstFault.orElseThrow();
  }

  private static void set(I2cTarget target, int register, int value) throws PortException {
    target.write(new byte[] {(byte) register, (byte) value}, 0, 2);
  }

  List<String> warnings() {
    return warnings;
  }

  long traffic() {
    return chip == null ? 0 : chip.traffic();
  }

  @Override
  public void close() {
    if (chip != null) {
      chip.close();
    }
  }
}
