package lcdgate.menus.internal.panel;

import java.util.List;
import java.util.Optional;
import lcdgate.menus.internal.file.ItemSettings;
import lcdgate.menus.internal.file.ItemSettings.BuiltIn;
import lcdgate.support.menu.Dialog;
import lcdgate.support.menu.ItemList;
import lcdgate.support.menu.MenuItem;

/** An item as its configuration describes it. */
final class FileItem implements MenuItem {
  private final ItemSettings settings;
  private final Surroundings around;
  private final List<MenuItem> items;

  private FileItem(ItemSettings settings, Surroundings around) {
    this.settings = settings;
    this.around = around;
    items =
        settings.action() instanceof ItemSettings.Submenu menu
            ? of(menu.items(), around)
            : List.of();
  }

  static List<MenuItem> of(List<ItemSettings> items, Surroundings around) {
    return items.stream().<MenuItem>map(item -> new FileItem(item, around)).toList();
  }

  @Override
  public String label() {
    return settings.label().text(around.values().readings());
  }

  @Override
  public String value() {
    return settings
        .value()
        .map(row -> row.text(around.values().readings()))
        .orElse(isSubmenu() ? SUBMENU : "");
  }

  private boolean isSubmenu() {
    return !items.isEmpty() || settings.action() instanceof BuiltIn;
  }

  @Override
  public List<? extends MenuItem> children() {
    if (settings.action() instanceof BuiltIn builtIn) {
      return builtIn == BuiltIn.DISPLAY ? ModeItem.all(around) : HistoryItem.all(around);
    }
    return items;
  }

  /** A built-in item is left out where it would have nothing to offer. */
  @Override
  public boolean isHidden() {
    return settings.action() == BuiltIn.ALARMS
        ? around.alarms().get().isEmpty()
        : settings.action() == BuiltIn.DISPLAY && children().isEmpty();
  }

  @Override
  public Optional<Dialog> open() {
    if (settings.action() instanceof ItemSettings.Show) {
      return Optional.empty();
    }
    return Optional.of(
        settings
            .pin()
            .<Dialog>map(pin -> new PinEntry(pin, settings.key(), around, this::unlocked))
            .orElseGet(this::unlocked));
  }

  private Dialog unlocked() {
    if (settings.action() instanceof ItemSettings.Edit edit) {
      return new ValueEdit(
          label(), edit.choices(), new FieldSetting(settings, edit.target(), around), around);
    } else if (settings.action() instanceof ItemSettings.Send send) {
      return new Question(
          label(), send.code(), new FieldSetting(settings, send.target(), around), around);
    }
    return new ItemList(this);
  }
}
