package lcdgate.modbus.internal.client;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReentrantLock;
import lcdgate.modbus.internal.device.Device;
import lcdgate.modbus.internal.device.DeviceHealth;
import lcdgate.modbus.internal.device.DeviceSettings;

/** A connection or a serial port, with the thread that polls the units on it in turn. */
final class Line {
  private final Channel channel;
  private final List<PolledDevice> devices = new CopyOnWriteArrayList<>();
  private final Semaphore wakeUps = new Semaphore(0);
  private final Thread thread = new Thread(this::run, "lcdgate-modbus");

  /** Fair, so that a write goes next however busy the polls are. */
  private final ReentrantLock turn = new ReentrantLock(true);

  private volatile boolean closed;

  Line(Channel channel) {
    this.channel = channel;
    thread.setDaemon(true);
    thread.start();
  }

  Channel channel() {
    return channel;
  }

  boolean isClosed() {
    return closed;
  }

  Device add(DeviceSettings settings, DeviceHealth health) {
    PolledDevice device = new PolledDevice(settings, health, this);
    devices.add(device);
    return device;
  }

  /** The line ends with its last device. */
  void remove(PolledDevice device) {
    devices.remove(device);
    closed = devices.isEmpty();
    wake();
    if (closed) {
      channel.disconnect();
    }
  }

  void wake() {
    wakeUps.release();
  }

  /** Waits for the running poll, which may be trying a silent unit twice, but for nothing later. */
  void acquireForWrite(Duration timeout) throws IOException {
    try {
      if (!turn.tryLock(2 * timeout.toMillis() + 1000, TimeUnit.MILLISECONDS)) {
        throw new IOException("the line is busy");
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("stopped");
    }
  }

  void release() {
    turn.unlock();
    wake();
  }

  private void run() {
    try {
      while (!closed) {
        pollWhatIsDue();
        long now = System.nanoTime();
        long wait =
            devices.stream()
                .mapToLong(device -> device.nanosUntilDue(now))
                .min()
                .orElse(Long.MAX_VALUE);
        if (wait == Long.MAX_VALUE) {
          inTurn(channel::disconnect);
        }
        if (wakeUps.tryAcquire(wait, TimeUnit.NANOSECONDS)) {
          wakeUps.drainPermits();
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      inTurn(channel::disconnect);
    }
  }

  /** A silent unit takes a whole time-out, so only one is tried between two rounds of the rest. */
  private void pollWhatIsDue() {
    PolledDevice retry = null;
    long retryIn = 1;
    for (PolledDevice device : devices) {
      long dueIn = device.nanosUntilDue(System.nanoTime());
      if (dueIn <= 0 && !device.isSilent()) {
        inTurn(device::poll);
      } else if (dueIn < retryIn) {
        retry = device;
        retryIn = dueIn;
      }
    }
    if (retry != null) {
      inTurn(retry::poll);
    }
  }

  private void inTurn(Runnable job) {
    turn.lock();
    try {
      job.run();
    } finally {
      turn.unlock();
    }
  }
}
