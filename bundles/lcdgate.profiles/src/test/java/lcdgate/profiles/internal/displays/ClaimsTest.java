package lcdgate.profiles.internal.displays;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import lcdgate.spi.Wiring;
import lcdgate.spi.port.Board;
import lcdgate.spi.port.Circuit;
import lcdgate.spi.port.Claim;
import org.junit.jupiter.api.Test;

class ClaimsTest {
  @Test
  void oneLineByNameAndByOffsetIsRefusedWithBothKeys() {
    Circuit circuit =
        new Circuit(
            "gpio",
            OptionalInt.empty(),
            Map.of("rs", "GPIO8", "db4", "8"),
            false,
            OptionalInt.empty());
    Wiring wiring =
        stub(
            Wiring.class,
            (proxy, method, arguments) ->
                method.getName().equals("circuit") ? circuit : List.of(line("GPIO8"), line("8")));
    Board board = stub(Board.class, (proxy, resolve, arguments) -> Optional.of(line("8")));

    assertThat(new Claims().take("front", wiring, board))
        .containsExactly("pin.rs and pin.data are both line 8 of /dev/gpiochip0");
  }

  @Test
  void onlyDisplaysThatCanAllHaveTheirWishAreDeadlocked() {
    Claims claims = new Claims();
    for (String name : List.of("a", "b", "c", "d")) {
      claims.take(name, List.of(line(name)));
    }
    claims.take("a", List.of(line("b")));
    claims.take("b", List.of(line("c")));
    claims.take("c", List.of(line("a"), line("d")));
    assertThat(claims.deadlocked()).isEmpty();

    claims.forgetDenial("c");
    claims.take("c", List.of(line("a")));
    assertThat(claims.deadlocked()).containsExactly("a", "b", "c");
  }

  private static Claim line(String name) {
    return new Claim("/dev/gpiochip0", Claim.Kind.LINE, name, OptionalInt.empty());
  }

  private static <T> T stub(Class<T> type, InvocationHandler answers) {
    return type.cast(Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, answers));
  }

  @Test
  void keysAndDisplaysKeepEachOtherFromTheirLines() {
    Claims claims = new Claims();
    assertThat(claims.take("front", List.of(line("1")))).isEmpty();
    assertThat(claims.takeForKeys("the keys a", List.of(line("1"))))
        .containsExactly("line 1 of /dev/gpiochip0 is already used by the display front");
    assertThat(claims.takeForKeys("the keys a", List.of(line("2")))).isEmpty();
    assertThat(claims.take("front", List.of(line("2"))))
        .containsExactly("line 2 of /dev/gpiochip0 is already used by the keys a");
    assertThat(claims.deadlocked()).isEmpty();
    assertThat(claims.releaseForKeys("the keys a")).isTrue();
    assertThat(claims.take("front", List.of(line("2")))).isEmpty();
  }
}
