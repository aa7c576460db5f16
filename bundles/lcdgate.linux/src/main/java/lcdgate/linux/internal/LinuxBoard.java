package lcdgate.linux.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import lcdgate.spi.port.Board;
import lcdgate.spi.port.Circuit;
import lcdgate.spi.port.Claim;
import lcdgate.spi.port.GpioPort;
import lcdgate.spi.port.I2cPort;
import lcdgate.spi.port.PortException;
import lcdgate.spi.port.SpiPort;
import lcdgate.spi.port.Ticker;

/** The machine's buses, for one display. */
final class LinuxBoard implements Board {
  private final DeviceFiles files;
  private final Circuit circuit;
  private final GpioChips chips;
  private final AtomicInteger i2cLimit = new AtomicInteger(I2cAdapter.LONGEST_MESSAGE);

  LinuxBoard(DeviceFiles files, Circuit circuit) {
    this.files = files;
    this.circuit = circuit;
    chips = new GpioChips(files);
  }

  @Override
  public Ticker ticker() {
    return Ticker.system();
  }

  @Override
  public I2cPort i2c(String device, int address) throws PortException {
    return I2cDevPort.open(files, files.pathOf(device), address, i2cLimit);
  }

  @Override
  public SpiPort spi(String device, int mode, int hertz) throws PortException {
    return SpidevPort.open(files.kernel(), files.pathOf(device), mode, hertz);
  }

  @Override
  public GpioPort gpio(String device, List<String> lines, long levels) throws PortException {
    GpioChip chip = chips.open(device, lines);
    try {
      return chip.claim(offsets(chip, lines), levels);
    } catch (PortException | RuntimeException e) {
      chip.close();
      throw e;
    }
  }

  private int[] offsets(GpioChip chip, List<String> lines) throws PortException {
    int[] offsets = new int[lines.size()];
    Map<Integer, String> taken = new HashMap<>();
    for (int i = 0; i < offsets.length; i++) {
      offsets[i] = chip.offset(lines.get(i));
      String other = taken.put(offsets[i], lines.get(i));
      if (other != null) {
        throw new PortException(
            PortException.Kind.OTHER,
            keyOf(other)
                + " and "
                + keyOf(lines.get(i))
                + " are both line "
                + offsets[i]
                + " of "
                + chip.path()
                + " (give each signal its own line)");
      }
    }
    return offsets;
  }

  private String keyOf(String line) {
    return circuit.pins().entrySet().stream()
        .filter(pin -> pin.getValue().equals(line))
        .map(pin -> pin.getKey().startsWith("db") ? "pin.data" : "pin." + pin.getKey())
        .findFirst()
        .orElse(line);
  }

  @Override
  public Optional<Claim> resolve(Claim claim) {
    if (claim.kind() == Claim.Kind.LINE) {
      List<String> lines = new ArrayList<>(circuit.pins().values());
      lines.add(claim.name());
      try (GpioChip chip = chips.open(claim.device(), lines)) {
        String offset = String.valueOf(chip.offset(claim.name()));
        return Optional.of(
            new Claim(files.pathOf(chip.name()), claim.kind(), offset, claim.part()));
      } catch (PortException absent) {
        return Optional.of(withRealPath(claim));
      }
    }
    return Optional.of(withRealPath(claim));
  }

  private Claim withRealPath(Claim claim) {
    return new Claim(files.realPathOf(claim.device()), claim.kind(), claim.name(), claim.part());
  }
}
