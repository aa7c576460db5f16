package lcdgate.http.internal;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import lcdgate.api.alarm.Alarms;
import lcdgate.api.source.host.SourceHealth;
import lcdgate.http.internal.routes.Services;
import lcdgate.support.frontend.Noticeboard;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.service.cm.Configuration;
import org.osgi.service.cm.ConfigurationAdmin;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;

/** Follows the other bundles' services for the routes, while HTTP is configured. */
@Component
public final class ServicesComponent implements Services {
  private final Noticeboard board;
  private final ConfigurationAdmin admin;

  @Reference private volatile List<SourceHealth> sources = List.of();

  @Reference(cardinality = ReferenceCardinality.OPTIONAL)
  private volatile @Nullable Alarms alarms;

  @Activate
  public ServicesComponent(@Reference Noticeboard board, @Reference ConfigurationAdmin admin) {
    this.board = board;
    this.admin = admin;
  }

  @Override
  public Noticeboard board() {
    return board;
  }

  /** Without an answer there may be any number, so that nothing is reported as well. */
  @Override
  public int configured(String factoryPid) {
    try {
      Configuration[] found = admin.listConfigurations("(service.factoryPid=" + factoryPid + ")");
      return found == null ? 0 : found.length;
    } catch (IOException | InvalidSyntaxException | IllegalStateException unknown) {
      return Integer.MAX_VALUE;
    }
  }

  @Override
  public List<SourceHealth> sources() {
    return sources;
  }

  @Override
  public Optional<Alarms> alarms() {
    return Optional.ofNullable(alarms);
  }
}
