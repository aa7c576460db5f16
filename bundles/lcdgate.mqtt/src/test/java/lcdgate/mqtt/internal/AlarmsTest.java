package lcdgate.mqtt.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import lcdgate.api.Subscription;
import lcdgate.api.alarm.Alarm;
import lcdgate.api.alarm.AlarmEvent;
import lcdgate.api.alarm.Alarms;
import org.junit.jupiter.api.Test;

/** Alarms' states go out, and acknowledgements come in. */
class AlarmsTest extends WithBroker {
  private static final String STATE = "lcdgate/gw1/alarms/leak/state";
  private static final String ACK = "lcdgate/gw1/alarms/leak/ack";

  private final Leak leak = new Leak();

  /** One alarm, which is raised. */
  private static final class Leak implements Alarms {
    final List<String> acknowledgedFrom = new CopyOnWriteArrayList<>();
    volatile Alarm.State state = Alarm.State.UNACKNOWLEDGED;

    @Override
    public List<Alarm> list() {
      return List.of(
          new Alarm(
              "leak", state, Alarm.Severity.HIGH, "WATER", Optional.empty(), Optional.empty()));
    }

    @Override
    public Alarm acknowledge(String name, String from) {
      if (!name.equals("leak")) {
        throw new IllegalArgumentException("unknown alarm");
      }
      acknowledgedFrom.add(from);
      state = Alarm.State.ACKNOWLEDGED;
      return list().get(0);
    }

    @Override
    public List<AlarmEvent> history() {
      throw new UnsupportedOperationException();
    }

    @Override
    public Alarm shelve(String name, Duration time, String from) {
      throw new UnsupportedOperationException();
    }

    @Override
    public Subscription listen(Consumer<List<Alarm>> listener) {
      throw new UnsupportedOperationException();
    }
  }

  @Test
  void aStateIsRetainedForAsLongAsItsAlarmExists() throws IOException {
    broker.start();
    broker.retain("lcdgate/gw1/alarms/deleted/state", "unacknowledged");
    gateway.mqtt.alarms = leak;
    connect();
    broker.awaitLast(STATE, "unacknowledged");
    broker.publish(ACK, "");
    Gateway.eventually(() -> assertThat(broker.heard(STATE)).last().isEqualTo("acknowledged"));
    assertThat(leak.acknowledgedFrom).containsExactly("mqtt");
    leak.state = Alarm.State.NORMAL;
    broker.awaitLast(STATE, "normal");
    gateway.watch(STATE);
    gateway.has(STATE, "normal");

    gateway.mqtt.alarms = null;
    broker.awaitLast(STATE, "(null)");
    broker.awaitLast("lcdgate/gw1/alarms/deleted/state", "(null)");
    assertThat(broker.heard(STATE))
        .containsExactly("unacknowledged", "acknowledged", "normal", "(null)");
  }

  @Test
  void neitherARetainedMessageNorItsRemovalAcknowledges() throws IOException {
    broker.start();
    broker.retain(ACK, "left over");
    gateway.mqtt.alarms = leak;
    connect();
    broker.awaitLast(ERROR, "a retained message acknowledges nothing");
    broker.retain(ACK, "");
    broker.publish("lcdgate/gw1/alarms/laek/ack", "1");
    broker.awaitLast(ERROR, "unknown alarm");
    assertThat(leak.acknowledgedFrom).isEmpty();
    broker.publish(ACK, "1");
    Gateway.eventually(() -> assertThat(leak.acknowledgedFrom).hasSize(1));
  }
}
