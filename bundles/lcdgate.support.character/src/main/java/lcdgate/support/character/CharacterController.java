package lcdgate.support.character;

import java.util.List;
import lcdgate.api.Geometry;
import lcdgate.api.Mode;
import lcdgate.spi.Bus;
import lcdgate.spi.Controller;
import lcdgate.spi.Driver;
import lcdgate.spi.Link;
import lcdgate.spi.Modes;

/** A configured character module. Immutable; does no I/O. */
public final class CharacterController implements Controller {
  private final Bus bus;
  private final List<Mode> modes;
  private final Dialect dialect;

  /** Takes the modes that the dialect reads, to which the common ones are added. */
  public CharacterController(Bus bus, List<Mode> ownModes, Dialect dialect) {
    this.bus = bus;
    this.modes = CommonModes.and(ownModes);
    this.dialect = dialect;
  }

  @Override
  public Bus bus() {
    return bus;
  }

  @Override
  public List<Mode> modes() {
    return modes;
  }

  @Override
  public Geometry geometry(Modes modes) {
    return dialect.panel(modes).geometry();
  }

  @Override
  public Driver open(Link link) {
    return new CharacterDriver(link, dialect, Modes.of(modes));
  }
}
