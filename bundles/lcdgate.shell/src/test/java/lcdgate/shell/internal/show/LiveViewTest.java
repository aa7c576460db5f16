package lcdgate.shell.internal.show;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.io.SequenceInputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import lcdgate.api.Key;
import org.junit.jupiter.api.Test;

class LiveViewTest {
  private final List<Key> pressed = new ArrayList<>();
  private final ByteArrayOutputStream screen = new ByteArrayOutputStream();

  /** Each piece arrives by itself. A caret stands for the escape character. */
  private void type(String... pieces) throws IOException {
    List<ByteArrayInputStream> parts =
        Stream.of(pieces)
            .map(piece -> new ByteArrayInputStream(piece.replace('^', '\u001b').getBytes(UTF_8)))
            .toList();
    InputStream keyboard =
        new SequenceInputStream(Collections.enumeration(parts)) {
          @Override
          public int available() {
            return parts.stream()
                .mapToInt(ByteArrayInputStream::available)
                .filter(left -> left > 0)
                .findFirst()
                .orElseThrow();
          }
        };
    new LiveView(keyboard, new PrintStream(screen, true, UTF_8), new TerminalSize(80, 24))
        .follow(() -> List.of("pressed " + pressed.size()), pressed::add);
  }

  @Test
  void theKeyboardIsThePanelsKeysAndOtherKeysAreIgnored() throws IOException {
    type("^[A^OB^[D^[C", "x^[15~^[1;5A\r\n\u007f", "^", "[B", "^", "x", "q\r");
    assertThat(pressed).hasToString("[up, down, left, right, enter, back, down, back]");
  }

  @Test
  void onlyAChangeIsDrawnAndInTheSamePlace() throws IOException {
    type("x", "x", "\r", "\u0003");
    assertThat(screen.toString(UTF_8).replace('\u001b', '^').replaceAll("Arrows.*", "hint"))
        .isEqualTo("\r^[Jpressed 0\nhint\n^[2A\r^[Jpressed 1\nhint\n");
  }
}
