package lcdgate.bench.load;

import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.LongAdder;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.IntStream;
import lcdgate.api.Display;
import lcdgate.api.Screen;
import lcdgate.api.content.Content;
import lcdgate.driver.hd44780.internal.Hd44780Provider;
import lcdgate.spi.port.Ticker;
import lcdgate.testkit.TestGateway;

/** Eight threads race to write to each of many displays, ten times a second. */
public final class LoadBenchmark {
  private static final Logger PRODUCT_LOG = Logger.getLogger("lcdgate");
  private static final int THREADS = 8;
  private static final Duration TICK = Duration.ofMillis(100);
  private static final int TICKS = 200;
  private static final int WARM_UP_TICKS = 50;
  private static final long WIND_DOWN_MILLIS = 1000;
  private static final int COLUMNS = 40;
  private static final int STAMP = 4;

  private final List<Display> displays = new CopyOnWriteArrayList<>();
  private final LongAdder frames = new LongAdder();
  private final LongAdder torn = new LongAdder();

  private record Result(long frames, long torn, long faults, Duration cpu, long heap) {}

  private LoadBenchmark() {}

  public static void main(String[] args) throws InterruptedException {
    PRODUCT_LOG.setLevel(Level.WARNING);
    System.out.println(
        """
        Emulated 40x2 modules behind PCF8574s at 100 kHz, in real time for 20 s. Eight threads each
        write all 80 cells of every display ten times a second. The glass is read after each frame.
        CPU time includes the emulator and that reading; heap is what their removal frees.
        """);
    var unused = new LoadBenchmark().run(50, WARM_UP_TICKS);
    System.out.printf("displays  frames/s each  torn  faults  CPU %% each  heap KiB each%n");
    boolean sound = true;
    for (int count : List.of(10, 100)) {
      Result result = new LoadBenchmark().run(count, TICKS);
      Thread.sleep(WIND_DOWN_MILLIS);
      long heap = result.heap() - liveHeap();
      double seconds = TICK.multipliedBy(TICKS).toMillis() / 1e3;
      System.out.printf(
          Locale.ROOT,
          "%8d  %13.1f  %4d  %6d  %10.2f  %13d%n",
          count,
          result.frames() / seconds / count,
          result.torn(),
          result.faults(),
          result.cpu().toMillis() / 10.0 / seconds / count,
          heap / 1024 / count);
      sound &= result.torn() + result.faults() == 0;
    }
    System.exit(sound ? 0 : 1);
  }

  private Result run(int count, int ticks) throws InterruptedException {
    try (TestGateway gateway = TestGateway.inRealTime()) {
      gateway.withDriver(
          "AIP31066",
          settings -> {
            int index = settings.integer("index", 0, 0, count);
            return new WatchedDriver.Chips(
                new Hd44780Provider().configure(settings), () -> inspect(index));
          });
      List<Screen> screens = new ArrayList<>();
      for (int i = 0; i < count; i++) {
        displays.add(
            gateway.display(
                "d" + i,
                "module = JHD824B",
                "transport = pcf8574",
                "bus.clock = 100000",
                "index = " + i));
        screens.add(displays.get(i).open("load"));
      }
      Duration cpuBefore = cpuTime();
      long start = System.nanoTime();
      List<Thread> writers =
          IntStream.range(0, THREADS)
              .mapToObj(writer -> new Thread(() -> write(screens, writer, start, ticks)))
              .toList();
      writers.forEach(Thread::start);
      for (Thread writer : writers) {
        writer.join();
      }
      return new Result(
          frames.sum(),
          torn.sum(),
          displays.stream().mapToLong(LoadBenchmark::faults).sum(),
          cpuTime().minus(cpuBefore),
          liveHeap());
    }
  }

  /** A frame is one stamp over and over, in which each character changes from tick to tick. */
  private static void write(List<Screen> screens, int writer, long start, int ticks) {
    for (int tick = 0; tick < ticks; tick++) {
      char time = (char) ('a' + tick % 26);
      char who = (char) ('A' + (tick % 2) * THREADS + writer);
      String row = ("" + time + who + time + who).repeat(COLUMNS / STAMP);
      for (Screen screen : screens) {
        screen.show(Content.text(row, row));
      }
      Ticker.system().waitUntil(start + (tick + 1) * TICK.toNanos());
    }
  }

  private void inspect(int index) {
    String cells = String.join("", displays.get(index).glass().orElseThrow().text());
    frames.increment();
    torn.add(cells.equals(cells.substring(0, STAMP).repeat(2 * COLUMNS / STAMP)) ? 0 : 1);
  }

  private static long faults(Display display) {
    return display.status().counters().errors()
        + display.emulation().orElseThrow().breaches().size();
  }

  private static Duration cpuTime() {
    return ProcessHandle.current().info().totalCpuDuration().orElseThrow();
  }

  private static long liveHeap() {
    ManagementFactory.getMemoryMXBean().gc();
    return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
  }
}
