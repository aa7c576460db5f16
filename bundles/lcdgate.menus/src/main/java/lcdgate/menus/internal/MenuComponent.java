package lcdgate.menus.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executor;
import java.util.function.LongSupplier;
import lcdgate.api.Display;
import lcdgate.api.Subscription;
import lcdgate.api.alarm.Alarms;
import lcdgate.menus.internal.file.ItemSettings;
import lcdgate.menus.internal.file.MenuKeys;
import lcdgate.menus.internal.file.MenuSettings;
import lcdgate.menus.internal.panel.FileMenu;
import lcdgate.menus.internal.panel.PinDelay;
import lcdgate.menus.internal.panel.Surroundings;
import lcdgate.support.config.ConfigurationName;
import lcdgate.support.config.LastGood;
import lcdgate.support.menu.Menus;
import lcdgate.support.values.FieldValues;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ConfigurationPolicy;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Modified;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;
import org.osgi.service.metatype.annotations.Designate;

/** Keeps one configuration's menu on its displays, and its fields up to date. */
@Component(configurationPid = MenuSettings.PID, configurationPolicy = ConfigurationPolicy.REQUIRE)
@Designate(ocd = MenuKeys.class, factory = true)
public final class MenuComponent {
  private final LastGood<MenuSettings> lastGood =
      new LastGood<>(MenuSettings.PID, MenuSettings::read);
  private final List<Display> displays = new CopyOnWriteArrayList<>();
  private final List<Alarms> alarms = new CopyOnWriteArrayList<>();
  private final Menus menus;
  private final FieldValues values;
  private final LongSupplier clock;
  private final Executor disk;

  /** Outlives edits, so that saving the file does not end a wait. */
  private final PinDelay pinDelay;

  private final List<Subscription> subscriptions = new ArrayList<>();

  @Activate
  public MenuComponent(@Reference Menus menus, @Reference FieldValues values) {
    this(menus, values, System::nanoTime, task -> new Thread(task, "lcdgate-menu-save").start());
  }

  /** A menu on another monotonic clock, in nanoseconds, that saves modes through {@code disk}. */
  public MenuComponent(Menus menus, FieldValues values, LongSupplier clock, Executor disk) {
    this.menus = menus;
    this.values = values;
    this.clock = clock;
    this.disk = disk;
    pinDelay = new PinDelay(clock);
  }

  @Activate
  @Modified
  public void configure(Map<String, Object> properties) {
    lastGood.offer(properties, settings -> apply(settings, properties));
  }

  private void apply(MenuSettings settings, Map<String, Object> properties) {
    // An open menu asks for its values as it draws, so the watcher has nothing to do.
    Subscription watch =
        values.watch(
            settings.items().stream()
                .flatMap(ItemSettings::withDescendants)
                .flatMap(ItemSettings::shownFields)
                .toList(),
            readings -> {});
    stop();
    subscriptions.add(watch);
    String title = settings.title().orElseGet(() -> ConfigurationName.of(properties));
    for (String id : settings.displays()) {
      Surroundings around =
          new Surroundings(
              ConfigurationName.label(MenuSettings.PID, properties),
              values,
              () -> display(id),
              () -> alarms.stream().findFirst(),
              pinDelay,
              clock,
              disk);
      subscriptions.add(menus.addMenu(id, new FileMenu(title, settings, around)));
    }
  }

  private Optional<Display> display(String id) {
    return displays.stream().filter(display -> display.id().equals(id)).findFirst();
  }

  @Deactivate
  public void stop() {
    subscriptions.forEach(Subscription::close);
    subscriptions.clear();
  }

  @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
  public void addDisplay(Display display) {
    displays.add(0, display);
  }

  public void removeDisplay(Display display) {
    displays.remove(display);
  }

  @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
  public void addAlarms(Alarms service) {
    alarms.add(0, service);
  }

  public void removeAlarms(Alarms service) {
    alarms.remove(service);
  }
}
