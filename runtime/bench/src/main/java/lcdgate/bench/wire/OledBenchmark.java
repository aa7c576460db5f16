package lcdgate.bench.wire;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import lcdgate.api.content.Content;
import lcdgate.api.graphics.Bitmap;
import lcdgate.testkit.internal.Dots;
import lcdgate.testkit.internal.Fixture;
import lcdgate.testkit.internal.Hookup;
import lcdgate.testkit.internal.Sketch;

/** Prints what the OLEDs cost on I2C, beside Debian's luma.oled given the same pictures. */
final class OledBenchmark {
  private static final String LUMA = "bundles/lcdgate.emulator/src/test/resources/luma_messages.py";
  private static final String ROW = "%-10s %-34s %9s %10s%n";
  private static final int SECONDS = 600;

  private OledBenchmark() {}

  static void print() throws IOException {
    System.out.printf(
        "%n128x64 OLEDs on I2C, in bus bits with refresh = off. The glass is checked after each frame.%n%n");
    System.out.printf(ROW, "Chip", "Change", "lcdgate", "luma.oled");
    for (String chip : List.of("SSD1306", "SH1106")) {
      compare(chip);
    }
    System.out.printf("%nIdle share of the bus, at the default refresh:%n");
    for (String keys :
        List.of(
            "module = SSD1306",
            "module = SSD1306; read.back = off",
            "module = SSD1306; size = 128x32",
            "module = SH1106",
            "module = GROVE-RGB")) {
      System.out.printf(
          "%-36s %5.2f%% at 100 kHz, %5.2f%% at 400 kHz%n",
          keys, idlePercent(keys, 100_000), idlePercent(keys, 400_000));
    }
  }

  private static void compare(String chip) throws IOException {
    try (Fixture oled = new Fixture(Hookup.of("transport = i2c; module = " + chip, Hookup.QUIET))) {
      Bitmap noise = oled.show(Dots.noise(oled.geometry(), new Random(1))).dots();
      Dots whole = Dots.of(oled.geometry(), (x, y) -> !noise.isLit(x, y));
      Dots letter =
          Dots.of(oled.geometry(), (x, y) -> !noise.isLit(x, y) ^ (x / 5 == 9 && y / 8 == 3));
      System.out.printf(
          ROW,
          chip,
          "whole frame",
          oled.cost(whole, oled.board::busBits),
          lumaBits(chip, whole.dots()));
      System.out.printf(
          ROW,
          chip,
          "one letter",
          oled.cost(letter, oled.board::busBits),
          lumaBits(chip, letter.dots()));
      tick(oled, 0);
      long before = oled.board.busBits();
      for (int second = 1; second <= SECONDS; second++) {
        tick(oled, second);
      }
      System.out.printf(
          ROW,
          chip,
          "ticking clock, mean of 10 minutes",
          (oled.board.busBits() - before) / SECONDS,
          lumaBits(chip, oled.board.glass().dots()));
    }
  }

  private static void tick(Fixture oled, int second) {
    oled.screen.show(Content.text("Pump 2", "17:%02d:%02d".formatted(second / 60, second % 60)));
    oled.pass(Duration.ofSeconds(1));
  }

  /** Luma's start-up ends with display-on, and the frame is what follows. */
  private static long lumaBits(String chip, Bitmap picture) throws IOException {
    Process luma =
        new ProcessBuilder("/usr/bin/python3", LUMA, chip.toLowerCase(Locale.ROOT), "128", "64")
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    try (var input = luma.outputWriter(StandardCharsets.UTF_8)) {
      input.write(picture.toString());
    }
    List<String> messages = luma.inputReader(StandardCharsets.UTF_8).lines().toList();
    if (!messages.contains("00af")) {
      throw new IOException("luma.oled did not run: install python3-luma.oled");
    }
    return messages.stream()
        .skip(messages.lastIndexOf("00af") + 1)
        .mapToLong(hex -> 11 + 9L * hex.length() / 2)
        .sum();
  }

  private static double idlePercent(String keys, int hertz) {
    try (Fixture lcd = new Fixture(Hookup.of(keys, "transport = i2c; bus.clock = " + hertz))) {
      lcd.show(Sketch.crowded(lcd.geometry()));
      long before = lcd.board.busBits();
      lcd.pass(Duration.ofSeconds(SECONDS));
      return 100.0 * (lcd.board.busBits() - before) / SECONDS / hertz;
    }
  }
}
