package lcdgate.alarms.internal;

import lcdgate.api.config.Settings;
import lcdgate.api.config.SettingsCheck;
import lcdgate.support.values.FieldCheck;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Lets {@code lcdgate check} validate an alarm. Reads no value. */
@Component(property = SettingsCheck.PID + "=" + AlarmSettings.PID)
public final class AlarmCheck implements SettingsCheck {
  private final FieldCheck fields;

  @Activate
  public AlarmCheck(@Reference FieldCheck fields) {
    this.fields = fields;
  }

  @Override
  public void check(String name, Settings settings) {
    fields.check(AlarmSettings.read(name, settings).parser(), settings);
  }
}
