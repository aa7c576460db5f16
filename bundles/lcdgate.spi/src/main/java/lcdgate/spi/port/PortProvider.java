package lcdgate.spi.port;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import lcdgate.api.config.Settings;
import org.osgi.annotation.versioning.ConsumerType;

/** A service that offers boards. Thread-safe. */
@ConsumerType
public interface PortProvider {
  /** The service property with the {@code device} that it serves, or {@link #ANY_DEVICE}. */
  String DEVICE = "lcdgate.device";

  /** Serves every device but {@link #EMULATOR} that no other provider names. */
  String ANY_DEVICE = "*";

  /** The device of a virtual board. */
  String EMULATOR = "emulator";

  /**
   * The board for one display. It does no I/O and holds nothing open. Problems go into {@code
   * settings}.
   *
   * @return empty only after noting a problem
   */
  Optional<Board> board(Circuit circuit, Settings settings);

  /** Which of these addresses acknowledge on an I2C bus. Blocks; writes no data to any. */
  List<Integer> scan(String device, List<Integer> addresses) throws PortException;

  /** Like {@link #scan}, with all that was learnt. Silent addresses are left out. */
  default List<ScanResult> scanInDetail(String device, List<Integer> addresses)
      throws PortException {
    return scan(device, addresses).stream()
        .map(address -> new ScanResult(address, ScanResult.Kind.ANSWERS, OptionalInt.empty()))
        .toList();
  }
}
