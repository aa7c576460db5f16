package lcdgate.pages.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import lcdgate.api.Display;
import lcdgate.api.ScreenInfo;
import lcdgate.api.source.Reading;
import lcdgate.api.source.ValueSource;
import lcdgate.testkit.TestGateway;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The components with their own threads, called as Declarative Services calls them. */
class ComponentsTest {
  private final TestGateway gateway = TestGateway.inRealTime();
  private final PagesComponent pages = new PagesComponent();
  private final Display display =
      gateway.display("wide", "module = JHD824B", "transport = pcf8574");

  @BeforeEach
  void start() {
    pages.addDisplay(display);
    pages.start();
  }

  @AfterEach
  void stop() {
    pages.stop();
    gateway.close();
  }

  @Test
  void aHungSourceTurnsToDashesAndHoldsUpNothing(@TempDir Path folder) throws Exception {
    Path file = Files.writeString(folder.resolve("value"), "1\n");
    AtomicInteger calls = new AtomicInteger();
    Semaphore interrupted = new Semaphore(0);
    pages.addSource(
        argument ->
            calls.getAndIncrement() == 0 ? Optional.of(new Reading("up")) : hang(interrupted),
        service(1, "plc", 0));
    PageComponent page = new PageComponent(pages, page("{plc} {plc|age=1h} {file:" + file + "}"));
    gateway.assertThat(display).showsRows("-- up 1");

    Files.writeString(file, "2\n");
    gateway.assertThat(display).showsRows("-- up 2");
    assertThat(calls).hasValue(2);
    page.stop();
    gateway.assertThat(display).showsRows();
    assertThat(interrupted.tryAcquire(20, TimeUnit.SECONDS)).isTrue();
  }

  private static Optional<Reading> hang(Semaphore interrupted) throws IOException {
    try {
      new Semaphore(0).acquire();
      return Optional.empty();
    } catch (InterruptedException e) {
      interrupted.release();
      throw new InterruptedIOException();
    }
  }

  @Test
  void theBestRankedSourceOfAPrefixCountsAndNoneDisplacesABuiltInOne() {
    pages.addSource(says("old"), service(1, "PLC", 0));
    pages.addSource(says("new"), service(2, "plc", 0));
    pages.addSource(says("other"), service(3, "text", 9));
    pages.put("p", PageFixture.valid("display = wide", "row.1 = {plc} {text:mine}"));
    gateway.assertThat(display).showsRows("old mine");

    pages.addSource(says("best"), service(4, "plc", 1));
    gateway.assertThat(display).showsRows("best mine");
    pages.removeSource(service(4, "plc", 1));
    pages.removeSource(service(1, "PLC", 0));
    gateway.assertThat(display).showsRows("new mine");
  }

  @Test
  void aBadEditKeepsThePageAndStoppingRemovesIt() {
    PageComponent page = new PageComponent(pages, page("good"));
    page.configure(page("{bad"));
    gateway.assertThat(display).showsRows("good");
    assertThat(display.screens()).extracting(ScreenInfo::name).containsExactly("page-status");

    pages.stop();
    gateway.assertThat(display).showsRows();
  }

  private static ValueSource says(String text) {
    return argument -> Optional.of(new Reading(text));
  }

  private static Map<String, Object> service(long id, String prefix, int ranking) {
    return Map.of("service.id", id, ValueSource.PREFIX, prefix, "service.ranking", ranking);
  }

  private static Map<String, Object> page(String row) {
    return Map.of("service.pid", "lcdgate.page~status", "display", "wide", "row.1", row);
  }
}
