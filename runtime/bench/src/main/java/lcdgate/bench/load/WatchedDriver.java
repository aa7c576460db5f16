package lcdgate.bench.load;

import java.util.List;
import lcdgate.api.Geometry;
import lcdgate.api.Mode;
import lcdgate.spi.Bus;
import lcdgate.spi.Controller;
import lcdgate.spi.Driver;
import lcdgate.spi.Frame;
import lcdgate.spi.Link;
import lcdgate.spi.Modes;
import lcdgate.spi.port.PortException;

/** Calls back on the writer's thread after each frame, while the glass stands still. */
record WatchedDriver(Driver driver, Runnable written) implements Driver {
  /** A controller whose drivers are watched. */
  record Chips(Controller controller, Runnable written) implements Controller {
    @Override
    public Bus bus() {
      return controller.bus();
    }

    @Override
    public List<Mode> modes() {
      return controller.modes();
    }

    @Override
    public Geometry geometry(Modes modes) {
      return controller.geometry(modes);
    }

    @Override
    public Driver open(Link link) {
      return new WatchedDriver(controller.open(link), written);
    }
  }

  @Override
  public void start(Frame frame, Modes modes) throws PortException {
    driver.start(frame, modes);
  }

  @Override
  public void show(Frame frame, Modes modes) throws PortException {
    driver.show(frame, modes);
    written.run();
  }

  @Override
  public boolean refresh() throws PortException {
    return driver.refresh();
  }

  @Override
  public boolean check() throws PortException {
    return driver.check();
  }
}
