package lcdgate.bench.keys;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import lcdgate.api.Display;
import lcdgate.api.Key;
import lcdgate.api.content.Content;
import lcdgate.emulator.internal.VirtualBoard;
import lcdgate.menus.internal.MenuComponent;
import lcdgate.support.menu.internal.MenuHost;
import lcdgate.support.values.internal.engine.FieldEngine;
import lcdgate.testkit.TestGateway;
import lcdgate.testkit.internal.Fixture;
import lcdgate.testkit.internal.Hookup;

/**
 * Times the way from a key's contact to a menu's moved marker on the glass. The argument is a path
 * that passes for a GPIO chip: see {@link GpioKey}.
 */
public final class KeysBenchmark {
  private static final String LCD = "module = HD44780; size = 16x2; bus.clock = 100000";
  private static final String BACKPACK = LCD + "; transport = pcf8574";
  private static final String PLATE = LCD + "; transport = mcp23017; pinmap = adafruit-plate";
  private static final int WARM_UP = 20;
  private static final int SAMPLES = 200;
  private static final double MOST_IDLE_PERCENT = 4;

  private KeysBenchmark() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    System.out.printf(
        """
        From the closing of a key's contact until a menu's marker has moved, on an emulated 16x2 at
        100 kHz with the default refresh. It includes 10 ms of debouncing. %d presses, after %d to warm up.

        Keys on                        median  must be under   slowest
        """,
        SAMPLES, WARM_UP);
    boolean holds;
    try (TestGateway gateway = TestGateway.inRealTime()) {
      Display backpack = gateway.display("backpack", BACKPACK.split("; ", -1));
      try (GpioKey key = new GpioKey(backpack, Path.of(arguments[0]))) {
        holds = measure("GPIO lines", 20, gateway, backpack, key::hold);
      }
      Display plate = gateway.display("plate", PLATE.split("; ", -1));
      VirtualBoard board = (VirtualBoard) gateway.board(plate);
      holds &=
          measure("the display's MCP23017", 50, gateway, plate, on -> board.holdKey("down", on));
    }
    double idle = idlePercent();
    System.out.printf(
        Locale.ROOT,
        "%nIdle, that MCP23017 takes %.2f%% of the bus with its keys and its refresh (at most %.0f%%).%n",
        idle,
        MOST_IDLE_PERCENT);
    System.exit(holds && idle <= MOST_IDLE_PERCENT ? 0 : 1);
  }

  private static boolean measure(
      String title, int limitMillis, TestGateway gateway, Display display, Consumer<Boolean> down)
      throws InterruptedException {
    openMenu(display);
    VirtualBoard board = (VirtualBoard) gateway.board(display);
    Random random = new Random(1);
    double[] all = new double[WARM_UP + SAMPLES];
    for (int count = 0; count < all.length; count++) {
      // An uneven pause, so that presses fall anywhere between two polls.
      Thread.sleep(80 + random.nextInt(40));
      int row = (count + 1) % 2;
      BlockingQueue<Long> movedAt = new LinkedBlockingQueue<>();
      board.listen(
          () -> {
            var rows = board.glass().text();
            if (rows.get(row).startsWith(">") && !rows.get(1 - row).startsWith(">")) {
              movedAt.add(board.wireTime());
            }
          });
      long pressedAt = board.wireTime();
      down.accept(true);
      Long shownAt = movedAt.poll(10, TimeUnit.SECONDS);
      down.accept(false);
      all[count] = (Objects.requireNonNull(shownAt, "the marker did not move") - pressedAt) / 1e6;
    }
    double[] millis = Arrays.stream(all).skip(WARM_UP).sorted().toArray();
    double median = millis[SAMPLES / 2];
    System.out.printf(
        Locale.ROOT,
        "%-26s %7.1f ms %11d ms %6.1f ms%n",
        title,
        median,
        limitMillis,
        millis[SAMPLES - 1]);
    return median < limitMillis;
  }

  private static void openMenu(Display display) throws InterruptedException {
    MenuHost host = new MenuHost();
    host.addDisplay(display);
    new MenuComponent(
            host,
            new FieldEngine(System::nanoTime, Clock.systemUTC(), Runnable::run, Runnable::run))
        .configure(
            Map.of(
                "display", display.id(), "builtins", "off", "item.1", "Pump", "item.2", "Valve"));
    display.press(Key.ENTER);
    Thread.sleep(1000);
  }

  private static double idlePercent() {
    Duration time = Duration.ofMinutes(10);
    try (Fixture plate = new Fixture(Hookup.of(PLATE))) {
      plate.screen.show(Content.text("Boiler 41.5°C", "Set point 60.0°C"));
      plate.pass(Duration.ofSeconds(1));
      long before = plate.board.busBits();
      plate.pass(time);
      return 100.0 * (plate.board.busBits() - before) / time.toSeconds() / 100_000;
    }
  }
}
