package lcdgate.driver.pcf8576c.internal;

import lcdgate.api.config.Settings;
import lcdgate.spi.Controller;
import lcdgate.spi.DriverProvider;
import org.osgi.service.component.annotations.Component;

/** Drives one PCF8576C or a cascade of them. */
@Component(
    property = {DriverProvider.CONTROLLER + "=PCF8576C", DriverProvider.CONTROLLER + "=PCF8576"})
public final class Pcf8576cProvider implements DriverProvider {
  private static final int SUBADDRESSES = 8;

  @Override
  public Controller configure(Settings settings) {
    int subaddress = settings.integer("subaddress", 0, 0, SUBADDRESSES - 1);
    int chips = settings.integer("chips", 1, 1, SUBADDRESSES);
    if (subaddress + chips > SUBADDRESSES) {
      settings.problem(
          "chips", chips + " chips from subaddress " + subaddress + " go past the last one, 7");
    }
    return new Pcf8576c(subaddress, Math.min(chips, SUBADDRESSES - subaddress));
  }
}
