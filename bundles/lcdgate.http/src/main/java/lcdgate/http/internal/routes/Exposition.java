package lcdgate.http.internal.routes;

import java.util.StringJoiner;

/** Text in Prometheus's format. A sample belongs to the family before it. */
final class Exposition {
  private final StringBuilder text = new StringBuilder();
  private String family = "";

  /** A name that ends in {@code _total} is a counter, and any other a gauge. */
  void family(String name, String help) {
    family = "lcdgate_" + name;
    String type = name.endsWith("_total") ? "counter" : "gauge";
    text.append("# HELP " + family + " " + help + "\n# TYPE " + family + " " + type + "\n");
  }

  /** The labels are name, value, name, value and so on. */
  void sample(long value, Object... labels) {
    StringJoiner pairs = new StringJoiner(",", "{", "}").setEmptyValue("");
    for (int i = 0; i < labels.length; i += 2) {
      pairs.add(labels[i] + "=\"" + escape(labels[i + 1].toString()) + "\"");
    }
    text.append(family + pairs + " " + value + "\n");
  }

  private static String escape(String value) {
    return value
        .replace("\\", "\\\\")
        .replace("\"", "\\\"")
        .replace("\n", "\\n")
        .replaceAll("\\p{Cc}", "?");
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
