package lcdgate.menus.internal.panel;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import lcdgate.menus.internal.file.MenuSettings;
import lcdgate.support.menu.MenuItem;

/** The top of one configuration's menu. */
public final class FileMenu implements MenuItem {
  private final String title;
  private final Duration timeout;
  private final List<MenuItem> items;

  public FileMenu(String title, MenuSettings settings, Surroundings around) {
    this.title = title;
    timeout = settings.timeout();
    items = FileItem.of(settings.items(), around);
  }

  @Override
  public String label() {
    return title;
  }

  @Override
  public String value() {
    return SUBMENU;
  }

  @Override
  public List<MenuItem> children() {
    return items;
  }

  @Override
  public Optional<Duration> timeout() {
    return Optional.of(timeout);
  }
}
