package lcdgate.driver.ssd1306.internal;

import java.util.List;
import java.util.stream.Stream;
import lcdgate.api.Geometry;
import lcdgate.api.config.Settings;
import lcdgate.spi.Controller;
import lcdgate.spi.DriverProvider;
import lcdgate.support.paged.GlassBonding;
import org.osgi.service.component.annotations.Component;

/** Drives the SSD1306 and its relatives. */
@Component(
    property = {
      DriverProvider.CONTROLLER + "=SSD1306",
      DriverProvider.CONTROLLER + "=SSD1309",
      DriverProvider.CONTROLLER + "=SSD1315",
      DriverProvider.CONTROLLER + "=SH1106"
    })
public final class OledProvider implements DriverProvider {
  private static final List<String> SIZES =
      List.of("128x64", "128x32", "96x16", "72x40", "64x48", "64x32");

  @Override
  public Controller configure(Settings settings) {
    String name = settings.word("controller").orElse("");
    Oled.Chip chip =
        Stream.of(Oled.Chip.values())
            .filter(known -> known.name().equalsIgnoreCase(name))
            .findAny()
            .orElse(Oled.Chip.SSD1306);
    Geometry size = GlassBonding.size(settings, SIZES);
    int ramColumns = chip == Oled.Chip.SH1106 ? 132 : 128;
    // A narrow glass is on the middle columns, except for the 96x16, which is on the first.
    int first = (ramColumns - (size.width() == 96 ? 128 : size.width())) / 2;
    GlassBonding usual = new GlassBonding(size.width(), size.height(), first, true, true);
    // The two flat sizes have all their rows on one side of the chip.
    boolean interleaved = size.width() <= 2 * size.height();
    return new Oled(
        chip,
        usual.overriddenBy(settings, ramColumns),
        settings.flag("rows.interleaved", interleaved));
  }
}
