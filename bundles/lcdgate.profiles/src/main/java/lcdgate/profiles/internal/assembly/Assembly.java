package lcdgate.profiles.internal.assembly;

import java.util.List;
import java.util.Optional;
import lcdgate.profiles.internal.catalog.Profile;
import lcdgate.spi.DriverProvider;
import lcdgate.spi.TransportProvider;
import lcdgate.spi.Wiring;
import lcdgate.spi.host.DisplayHost;
import lcdgate.spi.port.Board;
import lcdgate.spi.port.PortProvider;

/** What a display's configuration comes to, with the bundles that are there now. */
public sealed interface Assembly {
  /** The configuration is wrong. */
  record Invalid(List<String> problems) implements Assembly {
    public String reason() {
      return String.join("; ", problems);
    }
  }

  /**
   * As far as can be told it is right, but a bundle is missing.
   *
   * @param doubtful the profile, if no bundle has ever offered its controller: it may be misspelt
   */
  record Waiting(String reason, Optional<Profile> doubtful) implements Assembly {}

  /** It can run. */
  record Ready(
      Profile profile,
      Sources sources,
      DisplayHost.Plan plan,
      String transport,
      String device,
      Wiring wiring,
      Board board)
      implements Assembly {}

  /** The services that an assembly was made from. */
  record Sources(
      String controller, DriverProvider driver, TransportProvider transport, PortProvider ports) {}
}
