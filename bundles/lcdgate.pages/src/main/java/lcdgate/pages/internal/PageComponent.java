package lcdgate.pages.internal;

import java.util.Map;
import lcdgate.api.Display;
import lcdgate.support.config.ConfigurationName;
import lcdgate.support.config.LastGood;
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

/** Keeps a page for one configuration. */
@Component(configurationPid = PageSettings.PID, configurationPolicy = ConfigurationPolicy.REQUIRE)
@Designate(ocd = PageKeys.class, factory = true)
public final class PageComponent {
  private final LastGood<PageSettings> settings =
      new LastGood<>(PageSettings.PID, PageSettings::read);
  private final Page page;

  @Activate
  public PageComponent(@Reference FieldValues values, Map<String, Object> properties) {
    page = new Page(ConfigurationName.label(PageSettings.PID, properties), values);
    configure(properties);
  }

  @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
  public void addDisplay(Display display) {
    page.addDisplay(display);
  }

  void removeDisplay(Display display) {
    page.removeDisplay(display);
  }

  @Modified
  void configure(Map<String, Object> properties) {
    settings.offer(properties, page::configure);
  }

  @Deactivate
  void stop() {
    page.close();
  }
}
