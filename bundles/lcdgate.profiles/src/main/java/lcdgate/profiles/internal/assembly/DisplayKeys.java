package lcdgate.profiles.internal.assembly;

import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** Describes a display's usual keys to consoles. Drivers and transports may read more. */
@ObjectClassDefinition(name = "lcdgate display", description = "One LCD module and its wiring")
public @interface DisplayKeys {
  @AttributeDefinition(description = "A module's profile, as lcd:modules lists them")
  String module();

  @AttributeDefinition(description = "The wiring, as lcd:info lists them for the module")
  String transport();

  @AttributeDefinition(description = "A device's path, a GPIO chip's label, or emulator")
  String device();

  @AttributeDefinition(
      required = false,
      description = "The display's id, where the configuration has no name")
  String id();

  @AttributeDefinition(required = false, description = "The I2C address, such as 0x27")
  String address();

  @AttributeDefinition(
      required = false,
      description = "The first hardware subaddress, where chips share an I2C address")
  String subaddress();

  @AttributeDefinition(
      required = false,
      description = "Columns and rows, such as 20x4, where the profile leaves them open")
  String size();

  @AttributeDefinition(required = false, description = "The expander board's pin map")
  String pinmap();

  @AttributeDefinition(
      required = false,
      description = "The GPIO chip with the control lines of an SPI module")
  String gpio();

  @AttributeDefinition(required = false, description = "The line of RS or A0")
  String pin_rs();

  @AttributeDefinition(required = false, description = "The line of E or E1")
  String pin_e();

  @AttributeDefinition(required = false, description = "The line of the second chip's enable")
  String pin_e2();

  @AttributeDefinition(required = false, description = "The line of R/W, unless it is grounded")
  String pin_rw();

  @AttributeDefinition(required = false, description = "The data lines, lowest first, with commas")
  String pin_data();

  @AttributeDefinition(required = false, description = "The line of the chip select")
  String pin_cs();

  @AttributeDefinition(required = false, description = "The line of the serial clock")
  String pin_clock();

  @AttributeDefinition(required = false, description = "The line of RES")
  String pin_reset();

  @AttributeDefinition(required = false, description = "The line that switches the backlight")
  String pin_backlight();

  @AttributeDefinition(
      required = false,
      description = "The level that lights the backlight: high or low")
  String backlight_active();

  @AttributeDefinition(
      required = false,
      description = "How long the backlight stays on after a change, or off")
  String backlight_timeout();

  @AttributeDefinition(
      required = false,
      description = "The clock that the I2C bus has, or the one to set on SPI, in Hz")
  String bus_clock();

  @AttributeDefinition(
      required = false,
      description = "The longest that wrong content may stay: 5s by default, or off")
  String refresh();

  @AttributeDefinition(required = false, description = "Whether to read from the module: on or off")
  String read_back();

  @AttributeDefinition(required = false, description = "The character ROM")
  String rom();

  @AttributeDefinition(
      required = false,
      description = "How many glyphs the controller can hold: 0, 6 or 8")
  String glyph_slots();

  @AttributeDefinition(required = false, description = "0 to 100 across the module's voltage range")
  String contrast();

  @AttributeDefinition(required = false, description = "The module's supply in volts")
  String supply();

  @AttributeDefinition(required = false, description = "off, horizontal, vertical or both")
  String mirror();

  @AttributeDefinition(required = false, description = "The file that maps a segment glass")
  String layout();

  @AttributeDefinition(required = false, description = "A sysfs or hwmon file with the temperature")
  String temperature_source();

  @AttributeDefinition(required = false, description = "How often the glass rests, or off")
  String rest_every();

  @AttributeDefinition(required = false, description = "How long the glass rests")
  String rest_length();

  @AttributeDefinition(required = false, description = "The line of an RGB backlight's red")
  String pin_red();

  @AttributeDefinition(required = false, description = "The line of an RGB backlight's green")
  String pin_green();

  @AttributeDefinition(required = false, description = "The line of an RGB backlight's blue")
  String pin_blue();

  @AttributeDefinition(required = false, description = "The expander pin of the up key")
  String key_up();

  @AttributeDefinition(required = false, description = "The expander pin of the down key")
  String key_down();

  @AttributeDefinition(required = false, description = "The expander pin of the left key")
  String key_left();

  @AttributeDefinition(required = false, description = "The expander pin of the right key")
  String key_right();

  @AttributeDefinition(required = false, description = "The expander pin of the enter key")
  String key_enter();

  @AttributeDefinition(required = false, description = "The expander pin of the back key")
  String key_back();

  @AttributeDefinition(
      required = false,
      description = "What the glass is left with when the gateway lets go of it")
  String farewell();

  @AttributeDefinition(
      required = false,
      description = "Whether a mark moves each second: on or off")
  String heartbeat();

  @AttributeDefinition(required = false, description = "An RGB backlight's colour")
  String colour();

  @AttributeDefinition(
      required = false,
      description = "A BDF or Unifont .hex file for a dot matrix")
  String typeface();

  @AttributeDefinition(required = false, description = "A file with the module's character table")
  String rom_file();

  @AttributeDefinition(
      required = false,
      description = "The I2C address of an RGB backlight's chip, or none")
  String backlight_address();

  @AttributeDefinition(required = false, description = "What an OLED does after backlight.timeout")
  String backlight_idle();

  @AttributeDefinition(required = false, description = "How often an OLED's text moves, or off")
  String burn$_$in_shift();
}
