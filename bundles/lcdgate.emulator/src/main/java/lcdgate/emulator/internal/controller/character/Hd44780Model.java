package lcdgate.emulator.internal.controller.character;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.stream.IntStream;
import lcdgate.emulator.internal.bus.ParallelBus;
import lcdgate.emulator.internal.bus.ParallelTiming;
import lcdgate.emulator.internal.chip.Breaches;
import lcdgate.emulator.internal.module.BareModule;
import lcdgate.emulator.internal.module.ControllerModel;
import lcdgate.emulator.internal.module.ModuleSpec;

/** The HD44780 and its compatibles, which differ only in their times. */
public final class Hd44780Model extends CharacterChip {
  /** The least waits after the first and the second function set of a cold start. */
  private static final long[] WAKE_UP_NANOS = {4_100_000, 100_000};

  /** Liquid crystal is too slow to show the formats that a resynchronisation passes through. */
  private static final long CRYSTAL_NANOS = 50_000_000;

  /** The fewest function sets in a row that make an initialisation by instruction. */
  private static final int INITIALISATION = 3;

  private record Variant(BusyTimes times, ParallelTiming bus) {}

  private static final Variant ORIGINAL = new Variant(BusyTimes.HD44780, ParallelTiming.HD44780);
  private static final Variant SUNPLUS = new Variant(BusyTimes.SPLC780D, ParallelTiming.SPLC780D);
  private static final Map<String, Variant> VARIANTS =
      Map.of(
          "HD44780",
          ORIGINAL,
          "HD44780U",
          ORIGINAL,
          "KS0066",
          ORIGINAL,
          "KS0066U",
          ORIGINAL,
          "ST7066",
          ORIGINAL,
          "ST7066U",
          ORIGINAL,
          "S6A0069",
          ORIGINAL,
          "SPLC780",
          SUNPLUS,
          "SPLC780D",
          SUNPLUS,
          "AIP31066",
          new Variant(BusyTimes.AIP31066, ParallelTiming.HD44780));

  private boolean cold;
  private int functionSetsInARow;
  private boolean scanChangedAlone;
  private int wakeUps;
  private long functionSetAt;
  private Format formatBefore = Format.ONE_LINE;

  Hd44780Model(int index, BusyTimes times, Breaches breaches, Random random) {
    super(index, times, breaches, random);
  }

  @Override
  void reset(long at) {
    super.reset(at);
    cold = true;
    endFunctionSets();
  }

  @Override
  public void upset() {
    super.upset();
    endFunctionSets();
  }

  private void endFunctionSets() {
    wakeUps = 0;
    functionSetsInARow = 0;
    scanChangedAlone = false;
    functionSetAt = Breaches.LONG_AGO;
  }

  /** Only what follows a function set tells whether it began an initialisation. */
  private void goToWork(long at) {
    if (scanChangedAlone && functionSetsInARow < INITIALISATION) {
      breaches.report(at, "the lines or the font changed outside an initialisation");
    }
    cold = false;
    endFunctionSets();
  }

  @Override
  long execute(int code, long at) {
    if ((code & 0xE0) == 0x20) {
      boolean wide = (code & 0x10) != 0;
      boolean scanChanges = twoLines != ((code & 8) != 0) || tall != ((code & 4) != 0);
      // The set that completes a switch to four lines is not the first of its row.
      scanChangedAlone |= scanChanges && !cold && wide == eightBit && functionSetsInARow == 0;
      functionSetsInARow++;
      functionSet(wide, at);
    } else {
      goToWork(at);
    }
    return super.execute(code, at);
  }

  private void functionSet(boolean wide, long at) {
    if (cold && wide && wakeUps > 0 && wakeUps <= WAKE_UP_NANOS.length) {
      breaches.tooSoon(
          at,
          functionSetAt,
          WAKE_UP_NANOS[wakeUps - 1],
          "the wait between the first function sets");
    }
    if (wakeUps >= (wide ? 2 : 1)) {
      backInStep();
    }
    cold &= wide;
    wakeUps = wide ? wakeUps + 1 : 0;
    formatBefore = format(at);
    functionSetAt = at;
  }

  @Override
  void store(int value, long at) {
    goToWork(at);
    super.store(value, at);
  }

  @Override
  Format format(long at) {
    if (at - functionSetAt < CRYSTAL_NANOS) {
      return formatBefore;
    }
    return twoLines ? Format.TWO_LINES : tall ? Format.TALL_FONT : Format.ONE_LINE;
  }

  @Override
  boolean isDriven() {
    return true;
  }

  @Override
  int glyphAddress(int code, Format format) {
    return code > 0x0F ? -1 : 8 * (code & (format == Format.TALL_FONT ? 6 : 7));
  }

  @Override
  public void resetPin(boolean high, long at) {
    // It has no such pin.
  }

  /** Registers the model. */
  public static final class Family implements ControllerModel {
    @Override
    public List<String> names() {
      return List.copyOf(VARIANTS.keySet());
    }

    @Override
    public BareModule build(String name, ModuleSpec spec) {
      Variant variant = Objects.requireNonNull(VARIANTS.get(name));
      ModuleSpec.Size size = spec.size(16, 2, 80, 4);
      boolean twoChips = size.height() == 4 && size.width() > 20;
      List<Hd44780Model> chips =
          IntStream.range(0, twoChips ? 2 : 1)
              .mapToObj(
                  index -> new Hd44780Model(index, variant.times(), spec.breaches(), spec.random()))
              .toList();
      boolean split = size.equals(new ModuleSpec.Size(16, 1, false));
      CharacterGlass glass =
          new CharacterGlass(
              chips, CharacterRom.of(spec, "A00"), size.width(), size.height(), split);
      return new BareModule(chips, glass::look)
          .with(new ParallelBus(spec.circuit(), chips, variant.bus(), spec.breaches()));
    }
  }
}
