package example.app;

import lcdgate.testkit.FelixGateway;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class InFelixTest {
  @RegisterExtension final FelixGateway gateway = new FelixGateway();

  @Test
  void showsTheLevelForAsLongAsItRuns() throws Exception {
    gateway.display("front", "module = JHB0802A", "transport = pcf8574");
    gateway.assertThat("front").showsRows("Tank 50%", "████");
    gateway.update("example.app");
    gateway.assertThat("front").showsRows("Tank 50%", "████");
    gateway.bundle("example.app").stop();
    gateway.assertThat("front").showsRows();
  }
}
