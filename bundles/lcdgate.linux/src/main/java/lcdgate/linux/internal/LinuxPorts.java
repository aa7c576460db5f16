package lcdgate.linux.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import lcdgate.api.config.Settings;
import lcdgate.spi.port.Board;
import lcdgate.spi.port.Circuit;
import lcdgate.spi.port.PortException;
import lcdgate.spi.port.PortProvider;
import lcdgate.spi.port.ScanResult;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;

/** Ports on i2c-dev, spidev and the GPIO character device. Native code loads at the first open. */
@Component(property = PortProvider.DEVICE + "=" + PortProvider.ANY_DEVICE)
public final class LinuxPorts implements PortProvider {
  private final DeviceFiles files;

  public LinuxPorts() {
    this(new DeviceFiles(new JnaKernel(), Path.of("/dev"), Path.of("/sys")));
  }

  LinuxPorts(DeviceFiles files) {
    this.files = files;
  }

  @Activate
  void activate() {
    JnaKernel.retain();
  }

  @Deactivate
  void deactivate() {
    JnaKernel.release();
  }

  @Override
  public Optional<Board> board(Circuit circuit, Settings settings) {
    return Optional.of(new LinuxBoard(files, circuit));
  }

  @Override
  public List<Integer> scan(String device, List<Integer> addresses) throws PortException {
    return scanInDetail(device, addresses).stream()
        .filter(result -> result.kind() == ScanResult.Kind.ANSWERS)
        .map(ScanResult::address)
        .toList();
  }

  @Override
  public List<ScanResult> scanInDetail(String device, List<Integer> addresses)
      throws PortException {
    try (I2cAdapter adapter = I2cAdapter.open(files.kernel(), files.pathOf(device))) {
      return addresses.stream().map(adapter::scan).flatMap(Optional::stream).toList();
    }
  }
}
