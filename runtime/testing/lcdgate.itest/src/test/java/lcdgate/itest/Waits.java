package lcdgate.itest;

import java.time.Duration;
import lcdgate.api.Display;
import lcdgate.api.Status;
import lcdgate.testkit.FelixGateway;
import org.awaitility.Awaitility;
import org.awaitility.core.ThrowingRunnable;

final class Waits {
  private Waits() {}

  static Display reaches(FelixGateway gateway, String id, Status.State state) {
    gateway.assertThat(id).is(state);
    return gateway.find(id).orElseThrow();
  }

  static void eventually(ThrowingRunnable assertion) {
    Awaitility.await()
        .pollInSameThread()
        .dontCatchUncaughtExceptions()
        .pollInterval(Duration.ofMillis(5))
        .atMost(Duration.ofSeconds(30))
        .untilAsserted(assertion);
  }
}
