package lcdgate.support.values.internal.engine;

import java.lang.System.Logger.Level;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import lcdgate.api.source.Reading;
import lcdgate.api.source.Receiver;
import lcdgate.api.source.ValueSource;

/** A source that fields use, with the arguments that they use. Guarded by the engine's lock. */
final class WatchedSource implements Receiver {
  final ValueSource source;
  final Map<String, WatchedArgument> arguments = new HashMap<>();

  private final FieldEngine engine;
  private final Set<WatchedValue> values = new HashSet<>();
  private Set<String> announced = Set.of();
  private boolean pushes;

  WatchedSource(ValueSource source, FieldEngine engine) {
    this.source = source;
    this.engine = engine;
  }

  boolean pushes() {
    return pushes;
  }

  /** Asks whether the source pushes. Call it first, and outside the lock. */
  void open() {
    pushes = watch(Set.of());
  }

  /** Keeps exactly these values, and hands each argument that is new to {@code added}. */
  void serve(Collection<WatchedValue> wanted, long now, Consumer<WatchedArgument> added) {
    values.retainAll(new HashSet<>(wanted));
    for (WatchedValue value : wanted) {
      if (values.add(value)) {
        value.bind(pushes, now).ifPresent(name -> argument(name, value, now, added).add(value));
      }
    }
    for (var each = arguments.values().iterator(); each.hasNext(); ) {
      WatchedArgument argument = each.next();
      argument.values.retainAll(values);
      if (argument.values.isEmpty()) {
        argument.close();
        each.remove();
      }
    }
  }

  private WatchedArgument argument(
      String name, WatchedValue first, long now, Consumer<WatchedArgument> added) {
    return arguments.computeIfAbsent(
        name,
        unused -> {
          WatchedArgument argument = new WatchedArgument(name, new ProblemLog(first.query, now));
          added.accept(argument);
          return argument;
        });
  }

  /**
   * Tells the source which arguments are in use. Call it outside the lock, since a source may hold
   * a lock of its own while it pushes.
   */
  void announce() {
    if (!announced.equals(arguments.keySet())) {
      announced = Set.copyOf(arguments.keySet());
      var unused = watch(announced);
    }
  }

  private boolean watch(Set<String> inUse) {
    try {
      return source.watch(inUse, this);
    } catch (RuntimeException | LinkageError e) {
      ProblemLog.LOG.log(Level.WARNING, "values: a source failed to take its arguments", e);
      return false;
    }
  }

  @Override
  public void arrived(Map<String, Reading> readings) {
    change(
        readings.keySet(),
        (name, argument) ->
            argument.take(readings.getOrDefault(name, new Reading("")), engine.now()));
  }

  @Override
  public void missing(Set<String> names, String why) {
    change(names, (name, argument) -> argument.lose(why));
  }

  private void change(Set<String> names, BiConsumer<String, WatchedArgument> change) {
    engine.changeTogether(
        changed -> {
          for (String name : names) {
            WatchedArgument argument = arguments.get(name);
            if (argument != null) {
              change.accept(name, argument);
              changed.addAll(argument.values);
            }
          }
        });
  }
}
