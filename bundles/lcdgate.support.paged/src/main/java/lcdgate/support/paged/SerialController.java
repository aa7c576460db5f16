package lcdgate.support.paged;

import java.util.List;
import lcdgate.api.Geometry;
import lcdgate.api.Mode;
import lcdgate.spi.Batch;
import lcdgate.spi.Controller;
import lcdgate.spi.Driver;
import lcdgate.spi.Link;
import lcdgate.spi.Modes;

/**
 * A page-addressed controller on I2C or SPI, by what sets it apart from the others. They all have
 * the same commands for contrast, inverse, the scan directions and switching on. Immutable.
 */
public interface SerialController extends Controller {
  String CONTRAST = "contrast";
  String INVERSE = "inverse";

  GlassBonding glass();

  Addressing addressing();

  /** Brings up the glass's supply, at start-up and with the display off. */
  void powerUp(Batch batch);

  /** The commands that end every state of its own in which RAM is not written as usual. */
  List<Integer> recovery();

  /** The commands that set all its own registers. On a healthy glass they change nothing. */
  List<Integer> registers();

  /** The argument of the contrast command, for a contrast from 0 to 100. */
  int contrast(int percent);

  /** What the user should know of a chip that gives this status byte, a line each. */
  default List<String> warnings(int status) {
    return List.of();
  }

  @Override
  default List<Mode> modes() {
    return List.of(
        Mode.flag(Modes.POWER, "Off blanks the glass and keeps its content", true),
        Mode.number(CONTRAST, "From faintest to strongest; 50 is nominal", 50, 0, 100),
        Mode.flag(INVERSE, "Lights the dark dots, and darkens the lit ones", false));
  }

  @Override
  default Geometry geometry(Modes modes) {
    return Geometry.dots(glass().width(), glass().height());
  }

  @Override
  default Driver open(Link link) {
    return new SerialDriver(link, this);
  }
}
