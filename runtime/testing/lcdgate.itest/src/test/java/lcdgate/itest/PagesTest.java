package lcdgate.itest;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Hashtable;
import java.util.Map;
import java.util.Optional;
import lcdgate.api.ScreenInfo;
import lcdgate.api.source.Reading;
import lcdgate.api.source.ValueSource;
import lcdgate.testkit.FelixGateway;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.osgi.framework.ServiceRegistration;

/** Pages and their sources in a framework. */
class PagesTest {
  @RegisterExtension final FelixGateway gateway = new FelixGateway();

  @Test
  void theBestRankedSourceCountsAndAPageOutlivesABadEditAndUpdates() throws Exception {
    gateway.display("wide", "module = JHD824B", "transport = pcf8574");
    offer("PLC", 0, "old");
    offer("plc", 0, "new");
    offer("text", 9, "other");
    offer("modbus", 0, "own");
    gateway.configure(
        "lcdgate.page-status", "display = wide", "row.1 = {plc} {text:mine} {modbus:1}");
    gateway.assertThat("wide").showsRows("old mine own");

    ServiceRegistration<?> best = offer("plc", 1, "best");
    gateway.assertThat("wide").showsRows("best mine own");
    assertThat(gateway.shell("lcd:value '{plc}'")).contains("best", "age: ");
    gateway.update("lcdgate.support.values");
    best.unregister();
    gateway.assertThat("wide").showsRows("old mine own");

    gateway.configure("lcdgate.page-status", "display = wide", "row.1 = {bad");
    offer("plc", 2, "last");
    gateway.assertThat("wide").showsRows("last mine own");
    assertThat(gateway.find("wide").orElseThrow().screens())
        .extracting(ScreenInfo::name)
        .containsExactly("page-status");
    gateway.delete("lcdgate.page-status");
    gateway.assertThat("wide").showsRows();
  }

  @SuppressWarnings("JdkObsolete") // OSGi takes a Dictionary.
  private ServiceRegistration<?> offer(String prefix, int ranking, String text) {
    return gateway
        .context()
        .registerService(
            ValueSource.class,
            argument -> Optional.of(new Reading(text)),
            new Hashtable<>(Map.of(ValueSource.PREFIX, prefix, "service.ranking", ranking)));
  }
}
