package lcdgate.spi.host;

import java.util.concurrent.CompletionStage;
import lcdgate.api.ModuleProfile;
import lcdgate.api.config.Settings;
import lcdgate.spi.Controller;
import org.osgi.annotation.versioning.ProviderType;

/** Core, as profiles sees it. A service; thread-safe. */
@ProviderType
public interface DisplayHost {
  /** Core's own reading of a configuration. Immutable, and opaque to the caller. */
  @ProviderType
  interface Plan {}

  /** Reads core's keys and the modes. May read a layout file. Problems go into the settings. */
  Plan plan(ModuleProfile module, Controller controller, Settings settings);

  /** A display whose service appears when it is first run or suspended. */
  HostedDisplay add(String id);

  /**
   * For a watchdog. Completes on the thread that keeps time for all displays, once that thread
   * could take each display's lock. A writer that hangs in a port call does not hold it up. Code
   * that is chained to it must not block.
   */
  CompletionStage<Void> ping();
}
