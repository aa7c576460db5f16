package lcdgate.support.values.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import lcdgate.api.Subscription;
import lcdgate.api.config.Settings;
import lcdgate.api.source.Reading;
import lcdgate.api.source.Receiver;
import lcdgate.api.source.ValueSource;
import lcdgate.support.values.Field;
import lcdgate.support.values.FieldParser;
import lcdgate.support.values.FieldValues.Watcher;
import lcdgate.support.values.Readings;
import lcdgate.support.values.Row;
import org.junit.jupiter.api.Test;

class FieldEngineTest {
  private final AtomicLong nanos = new AtomicLong();
  private final Queue<Runnable> rounds = new ConcurrentLinkedQueue<>();
  private Executor pool = Runnable::run;
  private final FieldEngine engine =
      new FieldEngine(nanos::get, Clock.systemUTC(), rounds::add, task -> pool.execute(task));
  private final Broker broker = new Broker();

  /** A source that pushes. */
  private static final class Broker implements ValueSource {
    Set<String> topics = Set.of();
    Receiver receiver;

    @Override
    public Optional<Reading> read(String argument) {
      throw new AssertionError("a source that pushes is not read");
    }

    @Override
    public boolean watch(Set<String> arguments, Receiver receiver) {
      this.topics = arguments;
      this.receiver = receiver;
      return true;
    }

    void publish(String topic, String... payloads) {
      for (String payload : payloads) {
        receiver.arrived(Map.of(topic, new Reading(payload)));
      }
    }
  }

  /** Notes a row as it is at each call. */
  private final class Notes implements Watcher {
    final List<String> judged = new ArrayList<>();
    final List<String> shown = new ArrayList<>();
    final Row row;
    final Subscription watch;

    Notes(String template) {
      row = FieldParser.of(Settings.of(Map.of())).row(template);
      watch = engine.watch(row.fields(), this);
      settle();
      judged.clear();
      shown.clear();
    }

    @Override
    public void judge(Readings readings) {
      judged.add(row.text(readings));
    }

    @Override
    public void show(Readings readings) {
      shown.add(row.text(readings));
    }

    String now() {
      return row.text(engine);
    }
  }

  FieldEngineTest() {
    engine.useSources(Map.of("mqtt", broker));
  }

  private void settle() {
    while (!rounds.isEmpty()) {
      rounds.remove().run();
    }
  }

  private void seconds(int count) {
    for (int i = 0; i < count; i++) {
      nanos.addAndGet(Duration.ofSeconds(1).toNanos());
      engine.tick();
      settle();
    }
  }

  @Test
  void judgesEveryReadingInOrderAndDrawsOnlyTheNewest() {
    Notes other = new Notes("{mqtt:other}");
    Notes leak = new Notes("{mqtt:leak}");
    other.judged.clear();

    broker.publish("leak", "false", "true", "false");
    assertThat(rounds).hasSize(1);
    settle();

    assertThat(leak.judged).containsExactly("false", "true", "false");
    assertThat(leak.shown).containsExactly("false");
    assertThat(other.judged).isEmpty();
  }

  @Test
  void aMessageAndABatchAreJudgedWhole() {
    Notes notes = new Notes("{mqtt:p#in} {mqtt:p#out} {mqtt:q}");

    broker.publish("p", "{\"in\": 1, \"out\": 2}");
    broker.receiver.arrived(
        Map.of("p", new Reading("{\"in\": 3, \"out\": 4}"), "q", new Reading("5")));

    assertThat(notes.judged).containsExactly("1 2 --", "3 4 5");
  }

  @Test
  void aFieldWithAnAgeKeepsItsValueOverAMessageThatLacksItsKey() {
    Notes notes = new Notes("{mqtt:p#power|age=5s} {mqtt:p#power}");

    broker.publish("p", "{\"power\": 2300}");
    seconds(3);
    broker.publish("p", "{\"energy\": 5.1}");
    assertThat(notes.now()).isEqualTo("2300 --");
    seconds(3);
    assertThat(notes.now()).isEqualTo("-- --");

    broker.publish("p", "{\"power\": 7}", "{\"power\": null}", "{\"energy\": 5.1}");
    assertThat(notes.now()).isEqualTo("-- --");
    broker.publish("p", "{\"power\": 7}");
    broker.receiver.missing(Set.of("p"), "the broker has gone");
    assertThat(notes.now()).isEqualTo("-- --");
  }

  @Test
  void whereTellsTwoSensorsOnOneTopicApartAndEachAgesByItself() {
    Notes notes = new Notes("{mqtt:rtl#t|where=id:17|age=5s} {mqtt:rtl#t|where=id:18}");

    broker.publish("rtl", "{\"t\": 20, \"id\": 17}", "{\"id\": \"18\", \"t\": 4}", "noise");
    assertThat(notes.now()).isEqualTo("20 4");
    seconds(6);
    broker.publish("rtl", "{\"id\": 18, \"t\": 5}");
    assertThat(notes.now()).isEqualTo("-- 5");
  }

  @Test
  void theSourceLearnsWhatIsInUseAndALateFieldGetsTheLatestMessage() {
    Notes first = new Notes("{mqtt:a#x} {mqtt:b/+}");
    assertThat(broker.topics).containsExactlyInAnyOrder("a", "b/+");
    broker.publish("a", "{\"x\": 1, \"y\": 2}");
    seconds(10);

    assertThat(new Notes("{mqtt:a#y} {mqtt:a#y|age=9s}").now()).isEqualTo("2 --");
    first.watch.close();
    settle();
    assertThat(broker.topics).containsExactly("a");
    engine.close();
    assertThat(broker.topics).isEmpty();
  }

  @Test
  void aSourceThatWasReplacedIsReleasedAndIgnored() {
    Notes notes = new Notes("{mqtt:a#x}");
    broker.publish("a", "{\"x\": 1}");

    engine.useSources(Map.of("mqtt", argument -> Optional.of(new Reading("own " + argument))));
    settle();
    broker.publish("a", "{\"x\": 2}");

    assertThat(broker.topics).isEmpty();
    assertThat(notes.now()).isEqualTo("own a#x");
  }

  @Test
  void aWatcherThatThrowsHarmsNeitherTheSourceNorOthers() {
    engine.watch(
        new Notes("{mqtt:a}").row.fields(),
        readings -> {
          throw new IllegalStateException("a bug");
        });
    Notes later = new Notes("{mqtt:a}");

    broker.publish("a", "1");
    settle();
    assertThat(later.shown).containsExactly("1");
  }

  @Test
  void aHungSourceTurnsToDashesIsNotAskedAgainAndIsInterrupted() throws InterruptedException {
    AtomicInteger calls = new AtomicInteger();
    Semaphore hanging = new Semaphore(0);
    Semaphore interrupted = new Semaphore(0);
    ValueSource plc =
        argument -> {
          if (calls.getAndIncrement() == 0) {
            return Optional.of(new Reading("up"));
          }
          try {
            hanging.release();
            new Semaphore(0).acquire();
          } catch (InterruptedException e) {
            interrupted.release();
          }
          throw new InterruptedIOException();
        };
    engine.useSources(Map.of("plc", plc, "mqtt", broker));
    Notes notes = new Notes("{plc} {plc|age=1h} {mqtt:a}");
    pool = task -> new Thread(task).start();

    seconds(3);
    hanging.acquire();
    assertThat(notes.now()).isEqualTo("up up --");
    seconds(1);
    broker.publish("a", "1");
    assertThat(notes.now()).isEqualTo("-- up 1");
    assertThat(calls).hasValue(2);
    notes.watch.close();
    settle();
    assertThat(interrupted.tryAcquire(60, TimeUnit.SECONDS)).isTrue();
  }

  @Test
  void writesOnceAndReadsBackAtOnce() {
    AtomicReference<String> held = new AtomicReference<>("215");
    List<String> writes = new ArrayList<>();
    engine.useSources(Map.of("plc", argument -> Optional.of(new Reading(held.get()))));
    engine.useWriters(
        Map.of(
            "plc",
            (argument, value) -> {
              writes.add(argument + "=" + value);
              if (value.startsWith("-")) {
                throw new IOException("does not fit");
              }
              held.set(value);
            }));
    Notes notes = new Notes("{plc:10|scale=0.1}");
    Field field = notes.row.fields().get(0);

    assertThat(engine.write(field, "225")).isCompleted();
    settle();
    assertThat(notes.shown).containsExactly("22.5");

    assertRefused(field, "-1", "does not fit");
    assertRefused(new Notes("{plc:10|json=a}").row.fields().get(0), "1", "only a whole value");
    assertRefused(new Notes("{file:x}").row.fields().get(0), "1", "writable = on");
    seconds(5);
    assertThat(writes).containsExactly("10=225", "10=-1");
  }

  private void assertRefused(Field field, String value, String cause) {
    assertThat(engine.write(field, value))
        .failsWithin(Duration.ZERO)
        .withThrowableOfType(ExecutionException.class)
        .withCauseInstanceOf(IOException.class)
        .withMessageContaining(cause);
  }
}
