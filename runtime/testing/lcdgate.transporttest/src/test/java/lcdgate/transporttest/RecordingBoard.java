package lcdgate.transporttest;

import static lcdgate.spi.port.PortException.Kind.BUSY;
import static lcdgate.spi.port.PortException.Kind.NO_ANSWER;
import static lcdgate.spi.port.PortException.Kind.NO_DEVICE;
import static lcdgate.spi.port.PortException.Kind.TOO_LONG;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import lcdgate.spi.port.Board;
import lcdgate.spi.port.Circuit;
import lcdgate.spi.port.Claim;
import lcdgate.spi.port.GpioPort;
import lcdgate.spi.port.I2cPort;
import lcdgate.spi.port.PortException;
import lcdgate.spi.port.SpiPort;
import lcdgate.spi.port.Ticker;

/** Ports that note every call, on a clock that only calls and waits move. */
final class RecordingBoard implements Board, Ticker {
  /** Bytes that went out without gaps. */
  record Message(long start, long end, int length, String hex) {
    Message(long start, long end, byte[] bytes, int offset, int length) {
      this(
          start, end, length, HexFormat.ofDelimiter(" ").formatHex(bytes, offset, offset + length));
    }
  }

  final PinLog pins = new PinLog();

  /** I2C and SPI writes. */
  final List<Message> messages = new ArrayList<>();

  /** The open ports, each with the arguments that opened it. */
  final List<String> open = new ArrayList<>();

  final Set<Integer> answering = new HashSet<>();
  I2cChip chip;
  int hertz = 100_000;
  boolean tellsHertz;

  /** The adapter's limit, which a port learns only by being refused. */
  int longestMessage = 128;

  /** The clock of an SPI controller that ignores the one it is asked for, or zero. */
  int forcedSpiHertz;

  /** How a missing acknowledge is reported. */
  PortException.Kind silence = NO_ANSWER;

  /** The other addresses that a port has asked about. */
  final List<Integer> asked = new ArrayList<>();

  long busBits;
  int gpioCalls;

  /** How long a GPIO call takes. Its edge comes at any moment within it. */
  int callNanos = 10;

  /** The start of the name of the port that cannot be opened, or null. */
  String refused;

  /** Makes every call fail. */
  boolean gone;

  private final Random moments = new Random(1);

  /** Far from zero and about to wrap, as System.nanoTime may be. */
  private long now = Long.MAX_VALUE - 3_000_000;

  /** Connects a module, powered up just now, unless one is there. */
  void wire(Circuit circuit) {
    if (chip == null) {
      pins.wire(circuit);
      chip = I2cChip.of(circuit.adapter(), pins);
      chip.powerUp(now);
      if (answering.isEmpty()) {
        circuit.address().ifPresent(answering::add);
      }
    }
  }

  /** Starts the records afresh. */
  void forget() {
    messages.clear();
    busBits = 0;
    gpioCalls = 0;
    pins.forget();
  }

  List<String> written() {
    return messages.stream().map(Message::hex).toList();
  }

  @Override
  public long nanoTime() {
    return now;
  }

  @Override
  public void waitUntil(long deadline) {
    now += Math.max(0, deadline - now);
  }

  @Override
  public Ticker ticker() {
    return this;
  }

  @Override
  public Optional<Claim> resolve(Claim claim) {
    return Optional.of(claim);
  }

  @Override
  public I2cPort i2c(String device, int address) throws PortException {
    return new I2c(opened("i2c %s %#x".formatted(device, address)), address);
  }

  @Override
  public SpiPort spi(String device, int mode, int spiHertz) throws PortException {
    String name = opened("spi %s mode %d at %d".formatted(device, mode, spiHertz));
    return new SpiPort() {
      @Override
      public void write(byte[] bytes, int offset, int length) throws PortException {
        requirePresent();
        long start = now;
        now += 8_000_000_000L * length / Math.max(spiHertz, forcedSpiHertz);
        messages.add(new Message(start, now, bytes, offset, length));
      }

      @Override
      public void close() {
        open.remove(name);
      }
    };
  }

  @Override
  public GpioPort gpio(String device, List<String> lines, long levels) throws PortException {
    Gpio port = new Gpio(opened("gpio " + device + " " + lines), lines);
    port.set(levels);
    return port;
  }

  private String opened(String name) throws PortException {
    if (refused != null && name.startsWith(refused)) {
      throw new PortException(BUSY, name + " is busy");
    }
    open.add(name);
    return name;
  }

  private void requirePresent() throws PortException {
    if (gone) {
      throw new PortException(NO_DEVICE, "gone");
    }
  }

  private final class Gpio implements GpioPort {
    private final String name;
    private final int[] offsets;
    private long inputs;

    Gpio(String name, List<String> lines) {
      this.name = name;
      offsets = lines.stream().mapToInt(Integer::parseInt).toArray();
    }

    private int onChip(long bits) {
      return IntStream.range(0, offsets.length).map(i -> (int) (bits >> i & 1) << offsets[i]).sum();
    }

    private long call() throws PortException {
      requirePresent();
      gpioCalls++;
      now += callNanos;
      return now - moments.nextInt(callNanos);
    }

    @Override
    public void set(long levels) throws PortException {
      pins.note(call(), onChip(levels), onChip(inputs));
    }

    @Override
    public void direct(long newInputs, long levels) throws PortException {
      inputs = newInputs;
      set(levels);
    }

    @Override
    public long get() throws PortException {
      long since = call() - pins.last().time();
      if (pins.isHigh("e") || pins.isHigh("e2")) {
        assertThat(since).as("read delay").isGreaterThanOrEqualTo(Setup.TIMING.readDelayNanos());
      }
      int found = pins.sense();
      return IntStream.range(0, offsets.length).map(i -> (found >> offsets[i] & 1) << i).sum();
    }

    @Override
    public void close() {
      open.remove(name);
    }
  }

  private final class I2c implements I2cPort {
    private final String name;
    private final int address;
    private int known = 8192;

    I2c(String name, int address) {
      this.name = name;
      this.address = address;
    }

    @Override
    public OptionalInt hertz() {
      return tellsHertz ? OptionalInt.of(hertz) : OptionalInt.empty();
    }

    @Override
    public int longestMessage() {
      return known;
    }

    private void clock(int bits) {
      busBits += bits;
      now += bits * 1_000_000_000L / hertz;
    }

    private void start() throws PortException {
      requirePresent();
      clock(10);
      if (!answering.contains(address)) {
        throw new PortException(silence, "no answer");
      }
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws PortException {
      assertThat(length).as("bytes in one message").isLessThanOrEqualTo(128);
      if (length > longestMessage) {
        known = longestMessage;
        throw new PortException(TOO_LONG, "too long");
      }
      long start = now;
      start();
      for (int i = 0; i < length; i++) {
        clock(9);
        chip.write(now, i, bytes[offset + i] & 0xFF);
      }
      clock(1);
      messages.add(new Message(start, now, bytes, offset, length));
    }

    @Override
    public int read() throws PortException {
      start();
      clock(10);
      return chip.read();
    }

    @Override
    public boolean answers(int other) {
      asked.add(other);
      return answering.contains(other);
    }

    @Override
    public void checkAdapter() throws PortException {
      requirePresent();
    }

    @Override
    public void close() {
      open.remove(name);
    }
  }
}
