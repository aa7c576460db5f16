package lcdgate.bench.wire;

import com.diozero.devices.HD44780Lcd;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;
import lcdgate.api.Display;
import lcdgate.api.Screen;
import lcdgate.api.content.Content;
import lcdgate.spi.port.Ticker;
import lcdgate.testkit.TestGateway;
import lcdgate.transport.gpio.internal.GpioTransport;
import lcdgate.transport.i2c.internal.I2cTransport;
import lcdgate.transport.pcf8574.internal.Pcf8574Transport;
import lcdgate.transport.spi.internal.SpiTransport;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/**
 * One frame, from the API call down to the port. It runs on one thread and our waits pass on a
 * virtual clock, so its time is processor time.
 */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(1)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 5, time = 1)
@SuppressWarnings("NullAway.Init") // JMH fills in the states.
public class FrameBenchmark {
  /** A display with the real core, renderer, driver and transport. */
  @State(Scope.Thread)
  public static class Ours {
    @Param public Workload workload;

    private final TestGateway gateway = TestGateway.inVirtualTime();
    private Display display;
    private Screen screen;
    private List<Content> frames;
    private int turn;

    @Setup
    public void open() {
      gateway
          .withTransport("pcf8574", Sink.under(new Pcf8574Transport()))
          .withTransport("gpio", Sink.under(new GpioTransport()))
          .withTransport("spi", Sink.under(new SpiTransport()))
          .withTransport("i2c", Sink.under(new I2cTransport()));
      display = workload.addTo(gateway);
      screen = display.open("bench");
      frames = workload.frames();
    }

    @TearDown
    public void close() {
      if (display.status().counters().frames() < turn) {
        throw new IllegalStateException("frames were not written: " + display.status());
      }
      gateway.close();
    }
  }

  /** Diozero's driver, which spins through its waits. */
  @State(Scope.Thread)
  public static class Theirs {
    private final HD44780Lcd lcd =
        new HD44780Lcd(new Backpack(new Sink(Ticker.system())), Change.COLUMNS, 2);
    private final List<String> rows = Change.ALL_CELLS.rows(0);
  }

  @Benchmark
  public void lcdgate(Ours ours) {
    ours.screen.show(ours.frames.get(ours.turn++ % 2));
    ours.gateway.advance(Duration.ZERO);
  }

  @Benchmark
  public void diozeroAllCells(Theirs theirs) {
    Change.ALL_CELLS.send(theirs.lcd, theirs.rows);
  }

  @Benchmark
  public void diozeroOneCell(Theirs theirs) {
    Change.ONE_CELL.send(theirs.lcd, theirs.rows);
  }
}
