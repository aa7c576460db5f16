package lcdgate.support.config;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class LastGoodTest {
  private final List<Integer> applied = new ArrayList<>();
  private final LastGood<Integer> port =
      new LastGood<>(
          "lcdgate.http",
          settings -> new DeclaredKeys(Keys.class, settings).integer("tls.port", 1, 65_535));

  @interface Keys {
    int tls_port() default 443;
  }

  @Test
  void takesTheDefaultFromTheMetatype() {
    assertThat(port.offer(Map.of("tls.port", ""), applied::add)).isTrue();
    assertThat(applied).containsExactly(443);
  }

  @Test
  void anEditThatIsInvalidOrCannotBeAppliedChangesNothing() {
    assertThat(port.offer(Map.of("tls.port", "none"), applied::add)).isFalse();
    assertThat(port.inForce()).isEmpty();
    port.offer(Map.of("tls.port", "8443"), applied::add);
    port.offer(Map.of("tls.port", "0"), applied::add);
    port.offer(
        Map.of("tls.port", "80"),
        wanted -> {
          throw new IOException("it is taken");
        });
    assertThat(applied).containsExactly(8443);
    assertThat(port.inForce()).contains(8443);
  }
}
