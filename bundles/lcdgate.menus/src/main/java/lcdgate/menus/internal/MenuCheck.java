package lcdgate.menus.internal;

import lcdgate.api.config.Settings;
import lcdgate.api.config.SettingsCheck;
import lcdgate.menus.internal.file.MenuSettings;
import lcdgate.support.values.FieldCheck;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Lets {@code lcdgate check} validate a menu. Reads and writes no value. */
@Component(property = SettingsCheck.PID + "=" + MenuSettings.PID)
public final class MenuCheck implements SettingsCheck {
  private final FieldCheck fields;

  @Activate
  public MenuCheck(@Reference FieldCheck fields) {
    this.fields = fields;
  }

  @Override
  public void check(String name, Settings settings) {
    fields.check(MenuSettings.read(settings).parser(), settings);
  }
}
