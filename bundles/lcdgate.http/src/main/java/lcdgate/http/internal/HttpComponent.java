package lcdgate.http.internal;

import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import lcdgate.http.internal.routes.Routes;
import lcdgate.http.internal.routes.Services;
import lcdgate.http.internal.server.HttpSettings;
import lcdgate.http.internal.server.Limits;
import lcdgate.http.internal.server.ServerSupervisor;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ConfigurationPolicy;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Modified;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.metatype.annotations.Designate;

/** Serves HTTP while {@code lcdgate.http} is configured. */
@Component(configurationPid = HttpSettings.PID, configurationPolicy = ConfigurationPolicy.REQUIRE)
@Designate(ocd = HttpSettings.Keys.class)
public final class HttpComponent {
  private static final String TOKEN_FILE = "http.token";
  private static final long RECONCILE_MILLIS = 2000;

  private final ServerSupervisor supervisor;

  /** Not a Timer, which would rest for as long as the wall clock is set back. */
  private final ScheduledExecutorService timer =
      Executors.newSingleThreadScheduledExecutor(HttpComponent::newThread);

  @Activate
  public HttpComponent(BundleContext context, @Reference Services services) {
    String data = context.getProperty("lcdgate.data");
    Path tokenFile =
        data == null || data.isEmpty()
            ? context.getDataFile(TOKEN_FILE).toPath()
            : Path.of(data, TOKEN_FILE);
    supervisor =
        new ServerSupervisor(tokenFile, token -> Routes.handler(services, token, Limits.USUAL));
    var unused =
        timer.scheduleWithFixedDelay(
            supervisor::reconcile, RECONCILE_MILLIS, RECONCILE_MILLIS, TimeUnit.MILLISECONDS);
  }

  private static Thread newThread(Runnable work) {
    Thread thread = new Thread(work, "lcdgate-http-supervisor");
    thread.setDaemon(true);
    return thread;
  }

  @Activate
  @Modified
  void configure(Map<String, Object> properties) {
    supervisor.configure(properties);
  }

  @Deactivate
  void stop() {
    timer.shutdown();
    supervisor.close();
  }
}
