package lcdgate.api;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * What is known of one LCD module. Immutable.
 *
 * @param facts the entries of its profile, in the profile's order
 */
public record ModuleProfile(String name, Map<String, String> facts) {
  public ModuleProfile {
    facts = Collections.unmodifiableMap(new LinkedHashMap<>(facts));
  }
}
