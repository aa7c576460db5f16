package lcdgate.emulator.internal.board;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import lcdgate.api.Emulation.Fault;
import lcdgate.emulator.internal.bus.Connector;
import lcdgate.emulator.internal.bus.I2cDevice;
import lcdgate.emulator.internal.bus.ParallelBus;
import lcdgate.emulator.internal.bus.Signal;
import lcdgate.emulator.internal.chip.Chip;
import lcdgate.emulator.internal.chip.GlyphChip;
import lcdgate.emulator.internal.module.WiredModule;

/** The faults of one board: which it can have, what each does, and which are in force. */
public final class Faults {
  private record Scheduled(Fault fault, long afterStep) {}

  private final WiredModule module;
  private final Random random;
  private final Set<Fault> possible = EnumSet.allOf(Fault.class);
  private final List<Scheduled> scheduled = new ArrayList<>();
  private boolean seeded;
  private boolean plugged;
  private int plugCount;
  private boolean removed;
  private int removalCount;
  private boolean hung;
  private boolean cutArmed;
  private boolean cutNow;
  private long steps;

  public Faults(WiredModule module, Random random) {
    this.module = module;
    this.random = random;
    Connector connector = module.connector();
    boolean characters = module.chips().get(0) instanceof GlyphChip;
    if (!characters) {
      possible.remove(Fault.CORRUPT_GLYPHS);
    }
    if (!characters || !(connector instanceof ParallelBus) || connector.isWired(0x0F)) {
      possible.remove(Fault.SLIP_NIBBLE);
    }
    if (!(connector instanceof ParallelBus) || !connector.isWired(Signal.RW)) {
      possible.removeAll(EnumSet.of(Fault.GROUND_RW, Fault.RESTORE_RW));
    }
    plugIn(0);
  }

  public Set<Fault> possible() {
    return Collections.unmodifiableSet(possible);
  }

  public void seed(long seed) {
    random.setSeed(seed);
    seeded = true;
  }

  private void require(Fault fault) {
    if (!possible.contains(fault)) {
      throw new IllegalArgumentException(
          "this module and wiring cannot have the fault " + nameOf(fault));
    }
  }

  public static String nameOf(Fault fault) {
    return fault.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public void inject(Fault fault, long at) {
    require(fault);
    switch (fault) {
      case UNPLUG -> {
        plugged = false;
        module.chips().forEach(Chip::powerDown);
        upset();
      }
      case REPLUG -> {
        plugIn(at);
        upset();
      }
      case BROWN_OUT -> {
        module.chips().stream().filter(Chip::isPowered).forEach(chip -> chip.powerUp(at));
        upset();
      }
      case SLIP_NIBBLE ->
          strike(
              chip -> {
                chip.upset();
                ((GlyphChip) chip).strayPulse(at);
                chip.upset();
              });
      case CORRUPT_RAM -> strike(Chip::corruptRam);
      case CORRUPT_GLYPHS -> strike(chip -> ((GlyphChip) chip).corruptGlyphs());
      case CORRUPT_MODES -> strike(this::corruptModes);
      case CUT_TRANSFER -> cutArmed = true;
      case REMOVE_DEVICE -> {
        removed = true;
        removalCount++;
        upset();
      }
      case RESTORE_DEVICE -> removed = false;
      case HANG -> hung = true;
      case RELEASE -> hung = false;
      case GROUND_RW, RESTORE_RW -> {
        ((ParallelBus) module.connector()).groundReadWrite(fault == Fault.GROUND_RW);
        upset();
      }
    }
  }

  private void corruptModes(Chip chip) {
    chip.upset();
    chip.corruptModes();
    // Somebody who watches must see it happen; a seeded test also wants those that hide.
    if (!seeded) {
      chip.displayOn = false;
    }
  }

  private void plugIn(long at) {
    plugged = true;
    plugCount++;
    module.target().ifPresent(I2cDevice::plugIn);
    module.backlight().ifPresent(I2cDevice::plugIn);
    module.chips().forEach(chip -> chip.powerUp(at));
  }

  /** Hits one chip or several. */
  private void strike(Consumer<Chip> damage) {
    int count = module.chips().size();
    int victims = 1 + random.nextInt((1 << count) - 1);
    for (int chip = 0; chip < count; chip++) {
      if ((victims >> chip & 1) != 0) {
        damage.accept(module.chips().get(chip));
      }
    }
  }

  public void upset() {
    module.chips().forEach(Chip::upset);
  }

  public void schedule(Fault fault, long afterSteps, long at) {
    require(fault);
    scheduled.add(new Scheduled(fault, steps + afterSteps));
    fireDue(at);
  }

  public boolean anyPending() {
    return cutArmed || cutNow || !scheduled.isEmpty();
  }

  public void cancelPending() {
    scheduled.clear();
    cutArmed = false;
    cutNow = false;
  }

  /** Picks the place for a cut that waits for the next transfer. */
  public void transferBegins(int length) {
    if (cutArmed && length > 0) {
      cutArmed = false;
      cutNow = length == 1;
      if (!cutNow) {
        scheduled.add(new Scheduled(Fault.CUT_TRANSFER, steps + 1 + random.nextInt(length - 1)));
      }
    }
  }

  public void stepDone(long at) {
    steps++;
    fireDue(at);
  }

  private void fireDue(long at) {
    int index = 0;
    while (index < scheduled.size()) {
      if (scheduled.get(index).afterStep() > steps) {
        index++;
      } else {
        Fault fault = scheduled.remove(index).fault();
        if (fault == Fault.CUT_TRANSFER) {
          cutNow = true;
        } else {
          inject(fault, at);
        }
      }
    }
  }

  /** Whether the step that is about to happen is cut. */
  public boolean takeCut() {
    boolean cut = cutNow;
    cutNow = false;
    return cut;
  }

  public long steps() {
    return steps;
  }

  public boolean isPlugged() {
    return plugged;
  }

  public int plugCount() {
    return plugCount;
  }

  public boolean isRemoved() {
    return removed;
  }

  public int removalCount() {
    return removalCount;
  }

  public boolean isHung() {
    return hung;
  }
}
