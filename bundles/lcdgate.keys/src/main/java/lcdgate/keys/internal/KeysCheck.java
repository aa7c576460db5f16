package lcdgate.keys.internal;

import java.util.List;
import java.util.OptionalInt;
import lcdgate.api.config.Settings;
import lcdgate.api.config.SettingsCheck;
import lcdgate.spi.keys.KeyClaims;
import lcdgate.spi.port.Claim;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;

/** Lets {@code lcdgate check} validate a configuration. */
@Component(property = SettingsCheck.PID + "=" + KeysSettings.PID)
public final class KeysCheck implements SettingsCheck {
  private final boolean onlyChecks;

  @Reference(cardinality = ReferenceCardinality.OPTIONAL)
  private volatile @Nullable KeyClaims claims;

  @Activate
  public KeysCheck(BundleContext context) {
    onlyChecks = Boolean.parseBoolean(context.getProperty("lcdgate.check"));
  }

  /** {@code lcdgate check} also holds the lines against the earlier files. A gateway does not. */
  @Override
  public void check(String name, Settings settings) {
    KeysSettings keys = KeysSettings.read(settings);
    KeyClaims checked = claims;
    if (onlyChecks && checked != null && !keys.isEmulated()) {
      List<Claim> lines =
          keys.lines().lines().values().stream()
              .map(line -> new Claim(keys.device(), Claim.Kind.LINE, line, OptionalInt.empty()))
              .toList();
      checked.take("the keys " + name, lines).forEach(found -> settings.problem("device", found));
    }
  }
}
