package lcdgate.pages.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import lcdgate.api.Display;
import lcdgate.api.source.ValueSource;
import lcdgate.support.values.Field;
import lcdgate.support.values.Query;
import lcdgate.support.values.internal.engine.Probes;

/** All pages, with the displays and sources that are there now. Use it from one thread. */
final class Pages implements AutoCloseable {
  private final Map<String, Page> pages = new LinkedHashMap<>();
  private final List<Display> displays = new ArrayList<>();
  private final Map<String, ValueSource> sources = new HashMap<>();
  private final Map<String, ValueSource> builtIns;
  private final Probes probes;

  Pages(Map<String, ValueSource> builtIns, Probes probes) {
    this.builtIns = builtIns;
    this.probes = probes;
    sources.putAll(builtIns);
  }

  /** Adds a page or edits it. */
  void put(String name, PageSettings settings) {
    Page page = pages.putIfAbsent(name, new Page(name, settings));
    if (page != null) {
      page.edit(settings);
    }
    refresh();
  }

  void remove(String name) {
    Page page = pages.remove(name);
    if (page != null) {
      page.attach(null);
    }
    refresh();
  }

  void addDisplay(Display display) {
    // In an update, the new service may come before the old one goes.
    displays.add(0, display);
    draw();
  }

  void removeDisplay(Display display) {
    displays.remove(display);
    draw();
  }

  /** Replaces the other bundles' sources, which cannot displace a built-in one. */
  void useSources(Map<String, ValueSource> byPrefix) {
    sources.clear();
    sources.putAll(byPrefix);
    sources.putAll(builtIns);
    refresh();
  }

  /** Reads every value anew. Call it once a second. */
  void tick() {
    probes.ask(queries(), sources, true);
    forEach(page -> page.tick(probes, displays));
    draw();
  }

  /** Shows what has been read so far. */
  void draw() {
    forEach(page -> page.draw(probes, displays));
  }

  private void refresh() {
    probes.ask(queries(), sources, false);
    draw();
  }

  private Set<Query> queries() {
    return pages.values().stream()
        .flatMap(page -> page.settings().fields().stream())
        .map(Field::query)
        .collect(Collectors.toSet());
  }

  /** A page that fails leaves the glass, where it would freeze, and the others go on. */
  private void forEach(Consumer<Page> step) {
    for (Page page : pages.values()) {
      try {
        step.accept(page);
      } catch (RuntimeException e) {
        page.report("cannot be shown: " + e);
        page.attach(null);
      }
    }
  }

  @Override
  public void close() {
    probes.close();
    pages.values().forEach(page -> page.attach(null));
    pages.clear();
  }
}
