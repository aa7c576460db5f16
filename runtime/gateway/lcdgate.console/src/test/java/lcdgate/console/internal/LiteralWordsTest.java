package lcdgate.console.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import org.apache.felix.gogo.runtime.CommandProcessorImpl;
import org.apache.felix.gogo.runtime.threadio.ThreadIOImpl;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Function;
import org.junit.jupiter.api.Test;

/** Runs lines through the real Gogo, and looks at the words that arrive. */
class LiteralWordsTest {
  private static List<String> words(String line) throws Exception {
    List<String> words = new ArrayList<>();
    Function print =
        (session, arguments) -> {
          arguments.forEach(word -> words.add(String.valueOf(word)));
          return null;
        };
    ThreadIOImpl streams = new ThreadIOImpl();
    streams.start();
    CommandProcessorImpl gogo = new CommandProcessorImpl(streams);
    gogo.addCommand("lcd", print, "print");
    try (CommandSession session =
        gogo.createSession(
            InputStream.nullInputStream(),
            OutputStream.nullOutputStream(),
            OutputStream.nullOutputStream())) {
      session.execute(LiteralWords.protect(line, session, answer -> {}));
    } finally {
      gogo.stop();
      streams.stop();
    }
    return words;
  }

  @Test
  void bareWordsStayAsTyped() throws Exception {
    assertThat(words("lcd:print 007 1.50 [OK] a=1 null * C:\\tmp 5$"))
        .containsExactly("007", "1.50", "[OK]", "a=1", "null", "*", "C:\\tmp", "5$");
  }

  @Test
  void quotesHoldBlanksAndSeparators() throws Exception {
    assertThat(words("lcd:print 'a; b | $c' \"it's\" '' x' 'y"))
        .containsExactly("a; b | $c", "it's", "", "x y");
  }

  @Test
  void eachStatementHasItsOwnWords() throws Exception {
    assertThat(words("lcd:print 01; lcd:print 02 && lcd:print 03 # note\nlcd:print 04"))
        .containsExactly("01", "02", "03", "04");
  }

  @Test
  void variablesAreLeftToGogo() throws Exception {
    assertThat(words("pump = running; lcd:print $pump")).containsExactly("running");
  }
}
