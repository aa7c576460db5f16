package lcdgate.profiles.internal;

import java.util.Map;
import java.util.Objects;
import lcdgate.api.config.Settings;
import lcdgate.profiles.internal.catalog.Catalog;
import lcdgate.profiles.internal.catalog.Profile;
import lcdgate.profiles.internal.displays.DisplayId;
import org.osgi.framework.Constants;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ConfigurationPolicy;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Modified;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** One {@code lcdgate.module} configuration: a user's own profile. */
@Component(
    configurationPid = ModuleComponent.PID,
    configurationPolicy = ConfigurationPolicy.REQUIRE,
    service = {})
@Designate(ocd = ModuleComponent.Metatype.class, factory = true)
public final class ModuleComponent {
  public static final String PID = "lcdgate.module";

  private final ProfilesComponent profiles;
  private final Catalog.Source source;

  @ObjectClassDefinition(name = "lcdgate module", description = "The profile of your own module")
  @interface Metatype {
    @AttributeDefinition(description = "The controller chip, as its driver names it")
    String controller();

    @AttributeDefinition(required = false, description = "Its size, such as 20x4 or 128x64")
    String size();

    @AttributeDefinition(required = false, description = "What lcd:modules says of it")
    String description();
  }

  @Activate
  public ModuleComponent(@Reference ProfilesComponent profiles, Map<String, Object> properties) {
    this.profiles = profiles;
    this.source = Catalog.Source.user(String.valueOf(properties.get(Constants.SERVICE_PID)));
    modified(properties);
  }

  @Modified
  void modified(Map<String, Object> properties) {
    String origin = Objects.toString(properties.get(Settings.FILE), source.name());
    profiles.putProfile(
        source, Profile.read(DisplayId.of(properties), origin, Settings.of(properties)));
  }

  @Deactivate
  void deactivate() {
    profiles.removeProfile(source);
  }
}
