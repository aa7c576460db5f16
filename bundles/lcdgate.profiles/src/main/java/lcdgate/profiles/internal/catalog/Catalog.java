package lcdgate.profiles.internal.catalog;

import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.stream.Collectors;
import lcdgate.api.ModuleCatalog;
import lcdgate.api.ModuleProfile;
import lcdgate.api.config.Finding;

/** The profiles of all sources. A user's own comes before a bundle's. Thread-safe. */
public final class Catalog implements ModuleCatalog {
  private static final Logger LOG = System.getLogger("lcdgate.profiles");

  private final NavigableMap<Source, List<Profile>> sources =
      new ConcurrentSkipListMap<>(
          Comparator.comparingLong(Source::rank).thenComparing(Source::name));

  /** Where profiles came from. Of two with one name, the higher rank counts. */
  public record Source(long rank, String name) {
    public static Source user(String name) {
      return new Source(Long.MAX_VALUE, name);
    }
  }

  public void put(Source source, List<Profile> profiles) {
    sources.put(source, profiles);
  }

  public void remove(Source source) {
    sources.remove(source);
  }

  public static void logProblems(String origin, List<Finding> problems) {
    if (!problems.isEmpty()) {
      LOG.log(
          Level.WARNING,
          origin
              + ": "
              + problems.stream().map(Finding::sentence).collect(Collectors.joining("; ")));
    }
  }

  /** By upper-case name. */
  public NavigableMap<String, Profile> profiles() {
    NavigableMap<String, Profile> profiles = new TreeMap<>();
    sources
        .values()
        .forEach(list -> list.forEach(profile -> profiles.put(profile.module().name(), profile)));
    return profiles;
  }

  @Override
  public List<ModuleProfile> modules() {
    return profiles().values().stream()
        .filter(profile -> profile.problems().isEmpty())
        .map(Profile::module)
        .toList();
  }
}
