package lcdgate.support.values.internal.engine;

import java.util.Collection;
import java.util.TreeSet;
import lcdgate.api.config.Names;
import lcdgate.support.values.Query;

/** Tells a user what to do about a source or a writer that is not there. */
public final class SourceHints {
  private SourceHints() {}

  public static String noSource(Query query, Collection<String> known) {
    return switch (query.prefix()) {
      case "mqtt" -> "MQTT values need the bundle lcdgate.mqtt and a valid lcdgate.mqtt.cfg";
      case "modbus" -> "Modbus values need the bundle lcdgate.modbus";
      case "value" -> "the file has no key " + Names.quote("value." + query.argument());
      default ->
          "no installed bundle offers it: "
              + Names.unknown("source", query.prefix(), new TreeSet<>(known));
    };
  }

  public static String noWriter(String prefix) {
    return prefix.equals("file")
        ? "writing is off: it needs writable = on in lcdgate.files.cfg"
        : "no installed bundle writes " + prefix + " values";
  }
}
