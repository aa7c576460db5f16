package lcdgate.support.values.internal.engine;

import java.lang.System.Logger.Level;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import lcdgate.support.values.Field;
import lcdgate.support.values.FieldValues.Watcher;
import lcdgate.support.values.Query;
import lcdgate.support.values.Readings;

/** One watcher and its fields. Guarded by the engine's lock, but for {@link #closed}. */
final class Watch {
  final List<Field> fields;
  final Set<Query> queries;
  volatile boolean closed;

  private final Watcher watcher;
  private final Readings readings;
  private boolean showIsDue;
  private boolean hasFailed;

  Watch(Collection<Field> fields, Watcher watcher, Readings readings) {
    this.fields = List.copyOf(fields);
    this.watcher = watcher;
    this.readings = readings;
    queries = fields.stream().flatMap(f -> f.origin().queries()).collect(Collectors.toSet());
  }

  /** {@code reported} has the fields whose unfit values are in the log already. */
  void tick(Set<Field> reported) {
    call(watcher::tick);
    for (Field field : fields) {
      String need = field.unmetNeed(readings).orElse("");
      if (!need.isEmpty() && reported.add(field)) {
        ProblemLog.LOG.log(
            Level.WARNING,
            () ->
                "values: "
                    + field.origin()
                    + " is not always "
                    + need
                    + ", and then counts as missing");
      }
    }
  }

  void judge() {
    call(watcher::judge);
    showIsDue = true;
  }

  void showIfDue() {
    if (showIsDue) {
      showIsDue = false;
      call(watcher::show);
    }
  }

  /** A watcher that fails harms neither the others nor the source whose thread this may be. */
  private void call(Consumer<Readings> method) {
    try {
      if (!closed) {
        method.accept(readings);
      }
    } catch (RuntimeException e) {
      if (!hasFailed) {
        ProblemLog.LOG.log(Level.ERROR, "values: an update failed", e);
      }
      hasFailed = true;
    }
  }
}
