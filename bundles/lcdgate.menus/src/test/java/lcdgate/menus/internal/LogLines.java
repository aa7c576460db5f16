package lcdgate.menus.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import java.util.logging.StreamHandler;

/** Takes the gateway's log lines off the console, and keeps them until it is closed. */
final class LogLines extends StreamHandler implements AutoCloseable {
  final List<String> lines = new ArrayList<>();

  private final Logger logger = Logger.getLogger("lcdgate");

  LogLines() {
    logger.setUseParentHandlers(false);
    logger.addHandler(this);
  }

  @Override
  public synchronized void publish(LogRecord line) {
    lines.add(line.getMessage());
  }

  @Override
  public synchronized void close() {
    logger.removeHandler(this);
    logger.setUseParentHandlers(true);
  }
}
