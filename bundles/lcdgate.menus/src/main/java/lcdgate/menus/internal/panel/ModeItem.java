package lcdgate.menus.internal.panel;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CompletionStage;
import java.util.stream.Stream;
import lcdgate.api.Display;
import lcdgate.api.Mode;
import lcdgate.menus.internal.file.Choices;
import lcdgate.support.menu.Dialog;
import lcdgate.support.menu.MenuItem;

/** The display's contrast or backlight. A change shows at once, and enter saves it. */
record ModeItem(String name, Display display, Surroundings around) implements MenuItem, Setting {
  /** About this many presses lead from one end of a range to the other. */
  private static final int STEPS = 20;

  /** Those of the two that the display has. */
  static List<ModeItem> all(Surroundings around) {
    return around.display().get().stream()
        .flatMap(
            display ->
                Stream.of("contrast", "backlight").map(name -> new ModeItem(name, display, around)))
        .filter(item -> item.mode().isPresent())
        .toList();
  }

  private Optional<Mode> mode() {
    return display.modes().stream().filter(mode -> mode.name().equals(name)).findFirst();
  }

  @Override
  public String label() {
    return name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1);
  }

  @Override
  public String value() {
    return code().orElse(ValueEdit.MISSING);
  }

  @Override
  public Optional<Dialog> open() {
    return mode().map(mode -> new ValueEdit(label(), choices(mode), this, around));
  }

  private static Choices choices(Mode mode) {
    if (!mode.choices().isEmpty()) {
      return new Choices.Codes(mode.choices());
    }
    return new Choices.Range(
        BigDecimal.valueOf(mode.min()),
        BigDecimal.valueOf(mode.max()),
        BigDecimal.valueOf(Math.max(1, (mode.max() - mode.min()) / STEPS)));
  }

  @Override
  public Optional<String> code() {
    return mode().map(Mode::value);
  }

  @Override
  public void preview(String code) {
    try {
      var unused = display.set(name, code);
    } catch (IllegalArgumentException refused) {
      // Enter sets it again, and the glass then gives the cause.
    }
  }

  @Override
  public CompletionStage<Void> write(String code) {
    return CompletableFuture.runAsync(
        () -> {
          try {
            var unused = display.set(name, code);
            display.saveModes();
          } catch (IOException e) {
            throw new CompletionException(e);
          }
        },
        around.disk());
  }
}
