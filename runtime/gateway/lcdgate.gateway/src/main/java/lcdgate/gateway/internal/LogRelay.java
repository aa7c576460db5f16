package lcdgate.gateway.internal;

import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceReference;
import org.osgi.service.log.LogEntry;
import org.osgi.service.log.LogListener;
import org.osgi.service.log.LogReaderService;
import org.osgi.util.tracker.ServiceTracker;

/** Prints what reaches the OSGi Log Service, such as a component that failed to activate. */
final class LogRelay extends ServiceTracker<LogReaderService, LogReaderService>
    implements LogListener {
  private static final Logger LOG = System.getLogger("lcdgate.gateway");

  LogRelay(BundleContext context) {
    super(context, LogReaderService.class, null);
    open();
  }

  @Override
  public LogReaderService addingService(ServiceReference<LogReaderService> reference) {
    LogReaderService reader = super.addingService(reference);
    reader.addLogListener(this);
    return reader;
  }

  @Override
  public void removedService(
      ServiceReference<LogReaderService> reference, LogReaderService reader) {
    reader.removeLogListener(this);
    super.removedService(reference, reader);
  }

  @Override
  public void logged(LogEntry entry) {
    // The launcher reports the framework's own events.
    if (!entry.getLoggerName().startsWith("Events.")) {
      Level level =
          switch (entry.getLogLevel()) {
            case ERROR -> Level.ERROR;
            case WARN -> Level.WARNING;
            case AUDIT, INFO -> Level.INFO;
            case DEBUG, TRACE -> Level.DEBUG;
          };
      LOG.log(level, entry.getMessage(), entry.getException());
    }
  }
}
