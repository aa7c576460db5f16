package example.st7032;

import lcdgate.api.Display;
import lcdgate.testkit.DriverContract;
import lcdgate.testkit.TestGateway;

class St7032Test extends DriverContract {
  @Override
  protected Display display(TestGateway gateway) {
    return gateway
        .withDriver("ST7032", new St7032Provider())
        .withChip("ST7032", St7032Model::new)
        .display("front", "module = ST7032-16x2", "transport = i2c", "bus.clock = 400000");
  }
}
