package lcdgate.alarms.internal;

import java.lang.System.Logger.Level;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import lcdgate.api.Subscription;
import lcdgate.api.alarm.Alarm;
import org.jspecify.annotations.Nullable;

/** Hands each listener the newest list of alarms, on one thread. Nothing queues for a slow one. */
final class AlarmListeners {
  private final Executor thread;
  private final List<Listener> listeners = new CopyOnWriteArrayList<>();

  AlarmListeners(Executor thread) {
    this.thread = thread;
  }

  Subscription add(Consumer<List<Alarm>> consumer, List<Alarm> first) {
    Listener listener = new Listener(consumer);
    listeners.add(listener);
    listener.offer(first);
    return () -> listeners.remove(listener);
  }

  void tell(List<Alarm> alarms) {
    listeners.forEach(listener -> listener.offer(alarms));
  }

  private final class Listener {
    private final Consumer<List<Alarm>> consumer;
    private final AtomicReference<@Nullable List<Alarm>> newest = new AtomicReference<>();

    Listener(Consumer<List<Alarm>> consumer) {
      this.consumer = consumer;
    }

    void offer(List<Alarm> alarms) {
      if (newest.getAndSet(alarms) == null) {
        thread.execute(this::deliver);
      }
    }

    private void deliver() {
      List<Alarm> alarms = newest.getAndSet(null);
      try {
        if (alarms != null && listeners.contains(this)) {
          consumer.accept(alarms);
        }
      } catch (RuntimeException e) {
        AlarmManager.LOG.log(Level.WARNING, "alarms: a listener failed", e);
      }
    }
  }
}
