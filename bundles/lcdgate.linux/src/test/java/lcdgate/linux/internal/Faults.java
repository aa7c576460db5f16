package lcdgate.linux.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import lcdgate.spi.port.PortException;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;

/** Asserts on expected faults. */
final class Faults {
  private Faults() {}

  static void assertFault(ThrowingCallable call, PortException.Kind kind, String... parts) {
    assertThatThrownBy(call)
        .isInstanceOfSatisfying(PortException.class, e -> assertThat(e.kind()).isEqualTo(kind))
        .hasMessageContainingAll(parts);
  }
}
