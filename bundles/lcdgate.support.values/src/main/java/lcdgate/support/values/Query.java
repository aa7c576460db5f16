package lcdgate.support.values;

import lcdgate.api.config.Names;

/** What a field asks for: {@code {disk:/data}} has the prefix disk and the argument /data. */
public record Query(String prefix, String argument) {
  /** As it is written in a template, fit for a log. */
  @Override
  public String toString() {
    return Names.quote("{" + prefix + (argument.isEmpty() ? "" : ":" + argument) + "}");
  }
}
