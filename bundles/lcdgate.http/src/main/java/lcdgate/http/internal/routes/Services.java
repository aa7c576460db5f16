package lcdgate.http.internal.routes;

import java.util.List;
import java.util.Optional;
import lcdgate.api.alarm.Alarms;
import lcdgate.api.source.host.SourceHealth;
import lcdgate.support.frontend.Noticeboard;

/** What the routes tell of and act on, as it is at the moment of each call. Thread-safe. */
public interface Services {
  Noticeboard board();

  /** How many configurations of a factory there are, whether or not their bundle runs. */
  int configured(String factoryPid);

  List<SourceHealth> sources();

  /** Empty while no alarm is configured, and while their bundle is stopped. */
  Optional<Alarms> alarms();
}
