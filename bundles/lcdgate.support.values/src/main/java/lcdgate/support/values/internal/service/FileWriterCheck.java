package lcdgate.support.values.internal.service;

import lcdgate.api.config.Settings;
import lcdgate.api.config.SettingsCheck;
import org.osgi.service.component.annotations.Component;

/** Lets {@code lcdgate check} validate {@code lcdgate.files.cfg}. */
@Component(property = SettingsCheck.PID + "=" + FileWriterComponent.PID)
public final class FileWriterCheck implements SettingsCheck {
  @Override
  public void check(String name, Settings settings) {
    var unused = FileWriterComponent.isWritable(settings);
  }
}
