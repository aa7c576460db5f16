package lcdgate.bench.latency;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.util.Optional;
import lcdgate.api.config.Settings;
import lcdgate.spi.Bus;
import lcdgate.spi.TransportProvider;
import lcdgate.spi.Wiring;
import lcdgate.spi.port.Board;
import lcdgate.spi.port.I2cPort;
import lcdgate.transport.pcf8574.internal.Pcf8574Transport;

/** The real PCF8574 transport, which reports each message just before the I2C port gets it. */
final class WatchedBackpack implements TransportProvider {
  private final Runnable onWrite;

  WatchedBackpack(Runnable onWrite) {
    this.onWrite = onWrite;
  }

  @Override
  public Optional<Wiring> configure(String name, Bus bus, Settings settings) {
    return new Pcf8574Transport()
        .configure(name, bus, settings)
        .map(wiring -> watch(Wiring.class, wiring));
  }

  /** Follows a wiring to the board that it opens, and that board to its port. */
  private <T> T watch(Class<T> type, T real) {
    return type.cast(
        Proxy.newProxyInstance(
            type.getClassLoader(),
            new Class<?>[] {type},
            (proxy, method, arguments) -> {
              switch (method.getName()) {
                case "open" -> arguments[0] = watch(Board.class, (Board) arguments[0]);
                case "write" -> onWrite.run();
                default -> {}
              }
              try {
                Object result = method.invoke(real, arguments);
                return result instanceof I2cPort port ? watch(I2cPort.class, port) : result;
              } catch (InvocationTargetException e) {
                throw e.getCause();
              }
            }));
  }
}
