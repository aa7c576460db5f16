package lcdgate.bench.wire;

import com.diozero.devices.HD44780Lcd;
import java.io.IOException;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiConsumer;
import java.util.function.IntConsumer;
import java.util.function.ToLongFunction;
import lcdgate.api.Delivery;
import lcdgate.api.Display;
import lcdgate.api.Screen;
import lcdgate.api.content.Content;
import lcdgate.emulator.internal.VirtualBoard;
import lcdgate.spi.port.PortException;
import lcdgate.spi.port.Ticker;
import lcdgate.testkit.TestGateway;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Prints our figures beside diozero's and luma.oled's, taken on one emulated bus in one run. */
public final class WireBenchmark {
  private static final int WARM_UP_FRAMES = 20;
  private static final int FRAMES = 51;

  /** Long enough for the writer's thread to go to sleep, as between real updates. */
  private static final long PAUSE_NANOS = 5_000_000;

  private static final String ROW = "%-20s %-8s %9s %9s %14s %9s%n";

  private WireBenchmark() {}

  public static void main(String[] arguments) throws IOException, RunnerException {
    Locale.setDefault(Locale.ROOT);
    System.out.printf(
        "Java %s on %s, %d processors%n",
        Runtime.version(),
        System.getProperty("os.arch"),
        Runtime.getRuntime().availableProcessors());
    compareOnOneBus();
    measureOtherModules();
    OledBenchmark.print();
    measureProcessor();
  }

  private static void compareOnOneBus() throws PortException {
    System.out.printf(
        "%nJHD824B (40x2) behind a PCF8574 at 100 kHz, emulated in real time, refresh = off.%n"
            + "Medians of %d frames after %d, 5 ms apart; the glass is checked after each. A message"
            + " is 11 bits%nand 9 a byte. The time runs from the API call. Diozero 1.4.1 is told which"
            + " cells changed.%n%n",
        FRAMES, WARM_UP_FRAMES);
    System.out.printf(ROW, "Change", "Driver", "Bus bits", "Messages", "First byte us", "Breaches");

    try (TestGateway gateway = TestGateway.inRealTime()) {
      for (Change change : Change.values()) {
        Display display = Workload.JHD824B_ALL_CELLS.addTo(gateway);
        VirtualBoard board = (VirtualBoard) gateway.board(display);
        Screen screen = display.open("bench");
        measure("lcdgate", change, board, (ignored, rows) -> show(screen, Content.text(rows)));
        gateway.remove(display.id());
        while (board.openPorts() > 0) {
          gateway.advance(Duration.ofMillis(1));
        }
        try (Backpack backpack = new Backpack(board.i2c("emulator", 0x27))) {
          HD44780Lcd lcd = new HD44780Lcd(backpack, Change.COLUMNS, 2);
          measure("diozero", change, board, (what, rows) -> what.send(lcd, rows));
        }
      }
    }
  }

  private static void show(Screen screen, Content content) {
    Delivery delivery = screen.show(content).toCompletableFuture().join();
    if (delivery != Delivery.ON_GLASS) {
      throw new IllegalStateException("a frame was " + delivery);
    }
  }

  private record Sample(long bits, long calls, long firstByte, long breaches) {}

  private static void measure(
      String driver, Change change, VirtualBoard board, BiConsumer<Change, List<String>> sender) {
    List<List<String>> frames = List.of(change.rows(0), change.rows(1));
    sender.accept(Change.ALL_CELLS, frames.get(1));
    Sample[] samples =
        sample(
            board,
            turn -> sender.accept(change, frames.get(turn % 2)),
            turn -> {
              if (!board.glass().text().equals(frames.get(turn % 2))) {
                throw new IllegalStateException(driver + " left " + board.glass().text());
              }
            });
    System.out.printf(
        ROW,
        change.label,
        driver,
        median(samples, Sample::bits),
        median(samples, Sample::calls),
        median(samples, Sample::firstByte) / 1000,
        median(samples, Sample::breaches));
    board.breaches().stream().findFirst().ifPresent(first -> System.out.println("  " + first));
  }

  private static Sample[] sample(VirtualBoard board, IntConsumer send, IntConsumer check) {
    AtomicLong firstByte = new AtomicLong();
    board.listen(() -> firstByte.compareAndSet(0, System.nanoTime()));
    Sample[] samples = new Sample[WARM_UP_FRAMES + FRAMES];
    for (int turn = 0; turn < samples.length; turn++) {
      Ticker.system().waitUntil(System.nanoTime() + PAUSE_NANOS);
      board.clearBreaches();
      firstByte.set(0);
      long bits = board.busBits();
      long calls = board.messages() + board.gpioCalls();
      long start = System.nanoTime();
      send.accept(turn);
      samples[turn] =
          new Sample(
              board.busBits() - bits,
              board.messages() + board.gpioCalls() - calls,
              firstByte.get() - start,
              board.breaches().size());
      check.accept(turn);
    }
    return samples;
  }

  private static long median(Sample[] samples, ToLongFunction<Sample> figure) {
    return Arrays.stream(samples)
        .skip(WARM_UP_FRAMES)
        .mapToLong(figure)
        .sorted()
        .toArray()[FRAMES / 2];
  }

  private static void measureOtherModules() {
    System.out.println();
    measure("122x32 over GPIO, whole picture", Workload.JHB12232A_PICTURE);
    measure("JHB7019A, whole frame", Workload.JHB7019A_FRAME);
  }

  private static void measure(String label, Workload workload) {
    try (TestGateway gateway = TestGateway.inRealTime()) {
      Display display = workload.addTo(gateway);
      VirtualBoard board = (VirtualBoard) gateway.board(display);
      Screen screen = display.open("bench");
      List<Content> frames = workload.frames();
      Sample[] samples = sample(board, turn -> show(screen, frames.get(turn % 2)), turn -> {});
      System.out.printf(
          "%s: bus calls %d, first byte after %d us, breaches %d%n",
          label,
          median(samples, Sample::calls),
          median(samples, Sample::firstByte) / 1000,
          median(samples, Sample::breaches));
    }
  }

  private static void measureProcessor() throws RunnerException {
    System.out.printf(
        "%nProcessor time and allocation for a frame, by JMH: from the API call to ports that do"
            + " nothing,%non one thread. Our waits are left out; diozero spins through its own.%n%n"
            + "%-30s %22s %12s%n",
        "Frame", "Time us (99.9% error)", "Bytes");
    Runner jmh =
        new Runner(
            new OptionsBuilder()
                .include(FrameBenchmark.class.getName())
                .addProfiler(GCProfiler.class)
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT)
                .build());
    for (RunResult run : jmh.run()) {
      Result<?> time = run.getPrimaryResult();
      Result<?> bytes = Objects.requireNonNull(run.getSecondaryResults().get("gc.alloc.rate.norm"));
      System.out.printf(
          "%-30s %12.1f (%7.1f) %12.0f%n",
          time.getLabel() + " " + Objects.toString(run.getParams().getParam("workload"), ""),
          time.getScore(),
          time.getScoreError(),
          bytes.getScore());
    }
  }
}
