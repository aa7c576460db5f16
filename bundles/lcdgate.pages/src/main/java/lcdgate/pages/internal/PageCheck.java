package lcdgate.pages.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import lcdgate.api.config.Names;
import lcdgate.api.config.Settings;
import lcdgate.api.config.SettingsCheck;
import lcdgate.api.source.ValueSource;
import lcdgate.support.values.Field;
import lcdgate.support.values.internal.engine.SourceServices;
import lcdgate.support.values.internal.source.BuiltIns;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;

/** Lets {@code lcdgate check} validate a page. Reads no value. */
@Component(property = SettingsCheck.PID + "=" + PageSettings.PID)
public final class PageCheck implements SettingsCheck {
  private final List<String> registered = new CopyOnWriteArrayList<>();

  @Reference(
      service = ValueSource.class,
      cardinality = ReferenceCardinality.MULTIPLE,
      policy = ReferencePolicy.DYNAMIC)
  void addSource(Map<String, Object> properties) {
    registered.addAll(SourceServices.prefixes(properties));
  }

  void removeSource(Map<String, Object> properties) {
    SourceServices.prefixes(properties).forEach(registered::remove);
  }

  /** A source that is not here may come with a bundle, so only a likely slip is a problem. */
  @Override
  public void check(String name, Settings settings) {
    List<String> known = new ArrayList<>(BuiltIns.PREFIXES);
    known.addAll(List.of("mqtt", "icon", "gap"));
    known.addAll(registered);
    for (Field field : PageSettings.read(settings).fields()) {
      String prefix = field.query().prefix();
      if (!known.contains(prefix) && Names.nearest(prefix, known).isPresent()) {
        settings.problem(field.query().toString(), Names.unknown("source", prefix, known));
      }
    }
  }
}
