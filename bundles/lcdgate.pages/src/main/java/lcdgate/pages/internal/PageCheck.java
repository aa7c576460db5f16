package lcdgate.pages.internal;

import lcdgate.api.config.Settings;
import lcdgate.api.config.SettingsCheck;
import lcdgate.support.values.FieldCheck;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Lets {@code lcdgate check} validate a page. Reads no value. */
@Component(property = SettingsCheck.PID + "=" + PageSettings.PID)
public final class PageCheck implements SettingsCheck {
  private final FieldCheck fields;

  @Activate
  public PageCheck(@Reference FieldCheck fields) {
    this.fields = fields;
  }

  @Override
  public void check(String name, Settings settings) {
    fields.check(PageSettings.read(settings).parser(), settings);
  }
}
