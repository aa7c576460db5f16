package example.app;

import lcdgate.api.Display;
import lcdgate.testkit.TestGateway;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class TankLevelTest {
  @RegisterExtension final TestGateway gateway = TestGateway.inVirtualTime();

  @Test
  void showsTheLevelInWordsAndAsABar() {
    Display display = gateway.display("front", "module = JHB0802A", "transport = pcf8574");
    new TankLevel(display).show(0.75);
    gateway
        .assertThat(display)
        .shows(
            """
        |Tank 75%|
        |██████  |
        """);
  }
}
