package lcdgate.support.values.internal.service;

import java.io.IOException;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import lcdgate.api.source.Reading;
import lcdgate.api.source.Receiver;
import lcdgate.api.source.ValueSource;
import org.jspecify.annotations.Nullable;

/** Stands for a source's service, which it gets at the first call. */
final class LazySource implements ValueSource {
  private final Supplier<ValueSource> supplier;
  private volatile @Nullable ValueSource service;

  LazySource(Supplier<ValueSource> supplier) {
    this.supplier = supplier;
  }

  /** Kept, so that a source that was unregistered can still be told that its watch has ended. */
  private ValueSource service() {
    ValueSource known = service;
    if (known == null) {
      known = supplier.get();
      service = known;
    }
    return known;
  }

  @Override
  public Optional<Reading> read(String argument) throws IOException {
    return service().read(argument);
  }

  @Override
  public boolean watch(Set<String> arguments, Receiver receiver) {
    return service().watch(arguments, receiver);
  }

  @Override
  public void check(String argument) {
    service().check(argument);
  }
}
