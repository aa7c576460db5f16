package lcdgate.spi.host;

import java.util.Optional;
import lcdgate.api.Status;
import lcdgate.spi.Wiring;
import lcdgate.spi.port.Board;
import org.osgi.annotation.versioning.ProviderType;

/**
 * The handle on one display. Used by one thread. Each method but {@link #remark} first waits, for
 * up to a second, until the old writer has let go of its driver and ports.
 */
@ProviderType
public interface HostedDisplay {
  /** Starts to write through these parts. */
  void run(DisplayHost.Plan plan, String transport, String device, Wiring wiring, Board board);

  /** Stops writing. A board that is still there stays visible, if it is emulated. */
  void suspend(Status.State state, String reason, Optional<Board> board);

  /** Adds a sentence to every reason, until it is replaced by an empty one. */
  void remark(String remark);

  /**
   * Withdraws the service.
   *
   * @param deleted true if it is gone for good, so that its screens are too
   */
  void close(boolean deleted);
}
