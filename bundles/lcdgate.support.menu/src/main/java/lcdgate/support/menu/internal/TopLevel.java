package lcdgate.support.menu.internal;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import lcdgate.support.menu.MenuItem;

/** The top level of a display's menu, made of what the bundles have added. */
final class TopLevel implements MenuItem {
  final List<MenuItem> menus = new ArrayList<>();
  final List<MenuItem> holders = new ArrayList<>();

  @Override
  public String label() {
    return menus.size() == 1 ? menus.get(0).label() : "Menu";
  }

  @Override
  public List<MenuItem> children() {
    List<MenuItem> items = new ArrayList<>(menus.size() == 1 ? menus.get(0).children() : menus);
    if (menus.size() > 1) {
      items.sort(Comparator.comparing(MenuItem::label, String.CASE_INSENSITIVE_ORDER));
    }
    holders.forEach(holder -> items.addAll(holder.children()));
    return items;
  }

  @Override
  public Optional<Duration> timeout() {
    return menus.size() == 1 ? menus.get(0).timeout() : Optional.empty();
  }
}
