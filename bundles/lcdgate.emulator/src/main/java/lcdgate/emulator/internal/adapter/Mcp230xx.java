package lcdgate.emulator.internal.adapter;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import lcdgate.emulator.internal.bus.Connector;
import lcdgate.emulator.internal.bus.I2cDevice;
import lcdgate.emulator.internal.bus.PinMapping;
import lcdgate.emulator.internal.module.AdapterModel;
import lcdgate.emulator.internal.module.BareModule;
import lcdgate.emulator.internal.module.ModuleSpec;
import lcdgate.emulator.internal.module.WiredModule;
import lcdgate.spi.port.Circuit;

/** The MCP23008 with one port, or the MCP23017 with two. Interrupt registers only keep values. */
public final class Mcp230xx implements I2cDevice {
  private static final int IODIR = 0;
  private static final int IPOL = 1;
  private static final int IOCON = 5;
  private static final int GPPU = 6;
  private static final int INTF = 7;
  private static final int INTCAP = 8;
  private static final int GPIO = 9;
  private static final int OLAT = 10;
  private static final int REGISTERS = 11;
  private static final int BANK = 0x80;
  private static final int SEQOP = 0x20;

  private final Connector connector;
  private final PinMapping mapping;
  private final int ports;
  private final int pins;

  /** Port A in the low byte of each, port B in the high one. */
  private final int[] registers = new int[REGISTERS];

  private int pointer;
  private boolean expectsPointer;

  Mcp230xx(int ports, Circuit circuit, Connector connector) {
    this.ports = ports;
    this.connector = connector;
    mapping = PinMapping.ofExpander(circuit, 8 * ports);
    pins = mapping.signals(0xFFFF);
  }

  @Override
  public void plugIn() {
    Arrays.fill(registers, 0);
    registers[IODIR] = 0xFFFF;
    pointer = 0;
    connector.preset(pins, 0, 0);
  }

  @Override
  public boolean begin(boolean read, long at) {
    expectsPointer = !read;
    return true;
  }

  @Override
  public boolean accept(int value, long at) {
    if (expectsPointer) {
      expectsPointer = false;
      pointer = value;
      return true;
    }
    int register = register();
    if (register == IOCON) {
      registers[IOCON] = 0x0101 * (value & (ports == 2 ? 0xFE : 0x3E));
    } else if (register >= 0 && register != INTF && register != INTCAP) {
      int stored = register == GPIO ? OLAT : register;
      registers[stored] = (registers[stored] & ~(0xFF << portShift())) | (value << portShift());
      int inputs = registers[IODIR];
      int high = (registers[OLAT] & ~inputs) | (registers[GPPU] & inputs);
      connector.drive(pins, mapping.signals(high), mapping.signals(~inputs), at);
    }
    advance();
    return true;
  }

  @Override
  public int read(long at) {
    int register = register();
    int both = register < 0 ? 0 : register == GPIO ? pinLevels(at) : registers[register];
    int value = (both >> portShift()) & 0xFF;
    advance();
    return value;
  }

  private int pinLevels(long at) {
    int inputs = registers[IODIR];
    int unwired = ~(int) mapping.bits(pins);
    int sensed = (int) mapping.bits(connector.sense(at)) | (registers[GPPU] & unwired);
    return (registers[OLAT] & ~inputs) | ((sensed ^ registers[IPOL]) & inputs);
  }

  /** Whether the registers of the two ports alternate, as they do after power-up. */
  private boolean paired() {
    return ports == 2 && (registers[IOCON] & BANK) == 0;
  }

  private int port() {
    return paired() ? pointer & 1 : pointer >> 4;
  }

  private int portShift() {
    return 8 * (port() & 1);
  }

  /** The register at the pointer, or -1 if there is none. */
  private int register() {
    int register = paired() ? pointer >> 1 : pointer & 0x0F;
    return register < REGISTERS && port() < ports ? register : -1;
  }

  private void advance() {
    if ((registers[IOCON] & SEQOP) != 0) {
      pointer ^= paired() ? 1 : 0;
    } else if (paired()) {
      pointer = (pointer + 1) % (2 * REGISTERS);
    } else {
      pointer = register() == OLAT ? ((port() + 1) % ports) << 4 : (pointer + 1) & 0xFF;
    }
  }

  /** Registers the model. */
  public static final class Adapter implements AdapterModel {
    @Override
    public Optional<WiredModule> connect(BareModule module, ModuleSpec spec) {
      int ports = 1 + List.of("mcp23008", "mcp23017").indexOf(spec.circuit().adapter());
      return module
          .parallel()
          .filter(port -> ports > 0)
          .map(port -> module.wired(port, Optional.of(new Mcp230xx(ports, spec.circuit(), port))));
    }
  }
}
