package lcdgate.profiles.internal;

import java.util.Map;
import lcdgate.profiles.internal.assembly.DisplayKeys;
import org.osgi.service.component.ComponentConstants;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ConfigurationPolicy;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Modified;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.metatype.annotations.Designate;

/** One {@code lcdgate.display} configuration. */
@Component(
    configurationPid = DisplayComponent.PID,
    configurationPolicy = ConfigurationPolicy.REQUIRE,
    service = {})
@Designate(ocd = DisplayKeys.class, factory = true)
public final class DisplayComponent {
  public static final String PID = "lcdgate.display";

  private final ProfilesComponent profiles;

  @Activate
  public DisplayComponent(@Reference ProfilesComponent profiles, Map<String, Object> properties) {
    this.profiles = profiles;
    modified(properties);
  }

  @Modified
  void modified(Map<String, Object> properties) {
    profiles.configureDisplay(this, Map.copyOf(properties));
  }

  @Deactivate
  void deactivate(int reason) {
    profiles.removeDisplay(
        this, reason == ComponentConstants.DEACTIVATION_REASON_CONFIGURATION_DELETED);
  }
}
