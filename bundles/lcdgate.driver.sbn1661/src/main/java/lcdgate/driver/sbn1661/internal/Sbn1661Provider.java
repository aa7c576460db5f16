package lcdgate.driver.sbn1661.internal;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lcdgate.api.config.Names;
import lcdgate.api.config.Settings;
import lcdgate.spi.Controller;
import lcdgate.spi.DriverProvider;
import org.osgi.service.component.annotations.Component;

/** Drives two SBN1661 or SED1520 chips, each with one half of a glass. */
@Component(
    property = {DriverProvider.CONTROLLER + "=SBN1661", DriverProvider.CONTROLLER + "=SED1520"})
public final class Sbn1661Provider implements DriverProvider {
  private static final Pattern SIZE = Pattern.compile("([1-9]\\d{1,2})\\h*[xX×*]\\h*32");
  private static final int WIDEST = 122;

  @Override
  public Controller configure(Settings settings) {
    return new Sbn1661(settings.parse("size", WIDEST, Sbn1661Provider::width, w -> w + "x32"));
  }

  private static int width(String text) {
    Matcher size = SIZE.matcher(text);
    int width = size.matches() ? Integer.parseInt(size.group(1)) : 0;
    if (width <= WIDEST / Sbn1661.CHIPS || width > WIDEST || width % 2 != 0) {
      throw new IllegalArgumentException(
          Names.quote(text) + " is not an even width from 62 to 122 by 32 dots, such as 122x32");
    }
    return width;
  }
}
