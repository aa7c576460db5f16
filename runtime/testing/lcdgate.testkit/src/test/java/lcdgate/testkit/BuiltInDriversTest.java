package lcdgate.testkit;

import lcdgate.api.Display;
import org.junit.jupiter.api.Nested;

/** Every driver that ships passes the contract, on each kind of wiring that carries it. */
class BuiltInDriversTest {
  abstract static class Wired extends DriverContract {
    private final String[] lines;

    Wired(String... lines) {
      this.lines = lines;
    }

    @Override
    protected Display display(TestGateway gateway) {
      return gateway.display("d", lines);
    }
  }

  @Nested
  class Splc780dOnGpio extends Wired {
    Splc780dOnGpio() {
      super(
          "module = JHB0802A", "transport = gpio", "pin.rs = 1", "pin.e = 2", "pin.data = 3,4,5,6");
    }
  }

  @Nested
  class Aip31066OnPcf8574 extends Wired {
    Aip31066OnPcf8574() {
      super("module = JHD824B", "transport = pcf8574", "address = 0x27");
    }
  }

  @Nested
  class Hd44780OnMcp23008 extends Wired {
    Hd44780OnMcp23008() {
      super("module = HD44780", "size = 20x4", "transport = mcp23008", "address = 0x20");
    }
  }

  @Nested
  class St7036OnSpi extends Wired {
    St7036OnSpi() {
      super("module = JHG1202A", "transport = spi", "pin.rs = 5", "pin.reset = 6");
    }
  }

  @Nested
  class St7036OnSoftSpi extends Wired {
    St7036OnSoftSpi() {
      super(
          "module = JHG1202A",
          "transport = soft-spi",
          "pin.cs = 0",
          "pin.clock = 1",
          "pin.data = 2",
          "pin.rs = 3");
    }
  }

  @Nested
  class Sbn1661OnGpio extends Wired {
    Sbn1661OnGpio() {
      super(
          "module = JHB12232A",
          "transport = gpio",
          "pin.rs = 10",
          "pin.e = 8",
          "pin.e2 = 9",
          "pin.data = 0,1,2,3,4,5,6,7");
    }
  }

  @Nested
  class Pcf8576cOnI2c extends Wired {
    Pcf8576cOnI2c() {
      super("module = JHB7019A", "transport = i2c");
    }
  }
}
