package lcdgate.itest;

import static org.assertj.core.api.Assertions.assertThat;

import lcdgate.testkit.FelixGateway;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The screens of the shell, HTTP and MQTT while the bundles around them come and go. */
class ScreensReturnTest {
  private static final String FRONT_END = "lcdgate.support.frontend";

  @RegisterExtension final FelixGateway gateway = new FelixGateway();

  @BeforeEach
  void print() throws Exception {
    gateway.display("front", Wirings.SMALL);
    gateway.shell("lcd:print front TRIPPED");
  }

  @Test
  void theyReturnAfterAnUpdateOfALibraryAndAfterAStop() throws Exception {
    for (String library :
        new String[] {"com.google.gson", "org.apache.felix.configadmin", "org.apache.felix.scr"}) {
      gateway.update(library);
      gateway.assertThat("front").showsRows("TRIPPED");
    }
    gateway.bundle(FRONT_END).stop();
    gateway.assertThat("front").showsRows("");
    gateway.bundle(FRONT_END).start();
    gateway.assertThat("front").showsRows("TRIPPED");

    gateway.shell("lcd:clear front");
    gateway.update(FRONT_END);
    assertThat(gateway.shell("lcd:screens front")).isEqualTo("no screens");
  }

  @Test
  void theyEndWithADisplayThatIsDeletedWhileCoreIsStopped() throws Exception {
    gateway.display("other", Wirings.SMALL);
    gateway.shell("lcd:print other stays");
    gateway.bundle("lcdgate.core").stop();
    gateway.delete("lcdgate.display-front");
    gateway.bundle("lcdgate.core").start();
    gateway.assertThat("other").showsRows("stays");
    assertThat(gateway.display("front", Wirings.SMALL).screens()).isEmpty();
  }
}
