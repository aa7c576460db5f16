package lcdgate.spi.port;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalInt;

/**
 * Which signal of a module goes where. Immutable.
 *
 * @param adapter what lies between host and module: {@code gpio}, {@code pcf8574}, {@code
 *     mcp23008}, {@code mcp23017}, {@code spi}, {@code soft-spi} or {@code i2c}
 * @param address the I2C address, where there is one
 * @param pins the GPIO line or expander bit for each wired one of {@code rs}, {@code rw}, {@code
 *     e}, {@code e2}, {@code db0} to {@code db7}, {@code reset}, {@code backlight}, {@code red},
 *     {@code green}, {@code blue}, {@code cs}, {@code clock} and {@code data}, and for keys, as
 *     {@code key.up}. Later releases may add signals
 * @param hertz the clock of the I2C bus, if the user stated it
 */
public record Circuit(
    String adapter,
    OptionalInt address,
    Map<String, String> pins,
    boolean backlightActiveLow,
    OptionalInt hertz) {
  public Circuit {
    pins = Collections.unmodifiableMap(new LinkedHashMap<>(pins));
  }
}
