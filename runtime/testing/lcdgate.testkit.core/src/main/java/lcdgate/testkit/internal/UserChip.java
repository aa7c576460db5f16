package lcdgate.testkit.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import lcdgate.api.Glass;
import lcdgate.emulator.internal.bus.ControlBytePort;
import lcdgate.emulator.internal.bus.SerialBus;
import lcdgate.emulator.internal.bus.SerialTiming;
import lcdgate.emulator.internal.chip.Chip;
import lcdgate.emulator.internal.chip.SerialChip;
import lcdgate.emulator.internal.module.BareModule;
import lcdgate.emulator.internal.module.ControllerModel;
import lcdgate.emulator.internal.module.ModuleSpec;
import lcdgate.testkit.ChipModel;

/**
 * Puts a user's {@link ChipModel} on an emulated board. Nothing is known of its RAM and registers,
 * so the faults that damage them send it random data and commands.
 */
public final class UserChip extends Chip implements SerialChip {
  private static final SerialTiming ANY_CLOCK = new SerialTiming(2, 1, 0, 0, 0);

  /** Breaches are excused for as long as a driver may take to mend a fault. */
  private static final long MENDING_NANOS = 6_500_000_000L;

  private static final int NOISE_BYTES = 8;

  private final Supplier<? extends ChipModel> models;
  private ChipModel model;
  private long poweredAt;
  private long latest;
  private boolean justUpset;
  private long excusedUntil;
  private int strayCommands;

  private UserChip(ModuleSpec spec, Supplier<? extends ChipModel> models) {
    super(0, spec.breaches(), spec.random());
    this.models = models;
    model = models.get();
  }

  /** The emulator's model of a controller with this name. */
  public static ControllerModel named(String controller, Supplier<? extends ChipModel> models) {
    return new ControllerModel() {
      @Override
      public List<String> names() {
        return List.of(controller);
      }

      @Override
      public BareModule build(String name, ModuleSpec spec) {
        UserChip chip = new UserChip(spec, models);
        return new BareModule(List.of(chip), chip::look)
            .with(new SerialBus(spec.circuit(), chip, ANY_CLOCK, spec.breaches()))
            .with(new ControlBytePort(spec.circuit(), chip, spec.breaches()));
      }
    };
  }

  private Glass look(boolean backlight, long at) {
    Glass glass = (isPowered() ? model : models.get()).glass();
    return new Glass(glass.dots(), glass.blinkDots(), glass.text(), backlight, true);
  }

  @Override
  public void powerOnReset(long at) {
    model = models.get();
    poweredAt = at;
    latest = at;
  }

  @Override
  public void resetPin(boolean high, long at) {
    powerOnReset(at);
  }

  @Override
  public void writeByte(boolean data, int value, long at) {
    latest = at;
    if (justUpset) {
      justUpset = false;
      excusedUntil = at + MENDING_NANOS;
    } else if (at > excusedUntil) {
      backInStep();
    }
    write(data, value).ifPresent(breach -> breaches.report(at, breach));
  }

  /** Returns the breach, if the model reports one. */
  private Optional<String> write(boolean data, int value) {
    try {
      model.write(data, value, latest - poweredAt);
      return Optional.empty();
    } catch (IllegalArgumentException | IllegalStateException breach) {
      return Optional.of(String.valueOf(breach.getMessage()));
    }
  }

  @Override
  public void upset() {
    super.upset();
    justUpset = true;
  }

  @Override
  public void corruptRam() {
    upset();
    for (int i = 0; i < NOISE_BYTES; i++) {
      noise(true);
    }
  }

  @Override
  public void corruptOneMode() {
    strayCommands++;
    noise(false);
  }

  /** The model's clock is moved on first, or it would drop the byte as coming too soon. */
  private void noise(boolean data) {
    poweredAt -= 10_000_000;
    var unused = write(data, random.nextInt(256));
  }

  @Override
  public Map<String, Integer> registers() {
    return Map.of("strayCommands", strayCommands);
  }

  @Override
  public byte[] ram() {
    return new byte[0];
  }
}
