package lcdgate.menus.internal.panel;

import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;
import lcdgate.api.Geometry;
import lcdgate.api.Key;
import lcdgate.api.content.Content;
import lcdgate.support.menu.Dialog;
import lcdgate.support.menu.Form;
import lcdgate.support.menu.Step;

/**
 * Says how a write went, and shows the value that is read back. Only good news leaves by itself.
 */
final class WriteResult implements Dialog {
  /** Keys wait this long for a write, so that they do not hide its result. */
  private static final long KEYS_WAIT = TimeUnit.SECONDS.toNanos(5);

  /** The old value would look like a refusal, so it is not shown until the new one is overdue. */
  private static final long READ_BACK_DUE = TimeUnit.SECONDS.toNanos(2);

  private static final long GOOD_NEWS_STAYS = TimeUnit.SECONDS.toNanos(2);
  private static final int LONGEST_CAUSE = 256;

  private enum State {
    WRITING,
    FAILED,
    READING_BACK,
    READS_OTHERWISE,
    DONE
  }

  private final Setting setting;
  private final String code;
  private final boolean mustReadBack;
  private final Surroundings around;

  /** The cause of a failure; empty after a success. */
  private final CompletableFuture<Optional<String>> outcome;

  private State state = State.WRITING;
  private long since;

  private WriteResult(Setting setting, String code, boolean mustReadBack, Surroundings around) {
    this.setting = setting;
    this.code = code;
    this.mustReadBack = mustReadBack && setting.isReadable();
    this.around = around;
    since = around.clock().getAsLong();
    outcome =
        setting
            .write(code)
            .handle((done, failure) -> Optional.ofNullable(failure).map(WriteResult::causeOf))
            .toCompletableFuture();
  }

  /**
   * Starts the write.
   *
   * @param mustReadBack false for a command such as a reset, which a device need not keep
   */
  static Dialog write(Setting setting, String code, boolean mustReadBack, Surroundings around) {
    return new WriteResult(setting, code, mustReadBack, around);
  }

  static String causeOf(Throwable failure) {
    Throwable cause =
        failure instanceof CompletionException
            ? Objects.requireNonNullElse(failure.getCause(), failure)
            : failure;
    String text = Objects.toString(cause.getMessage(), cause.toString());
    return text.substring(0, Math.min(text.length(), LONGEST_CAUSE));
  }

  private State state() {
    State before = state;
    if (state == State.WRITING && outcome.isDone()) {
      state = outcome.join().isPresent() ? State.FAILED : State.READING_BACK;
    }
    if (state != State.WRITING && state != State.FAILED) {
      if (!mustReadBack || readBack().equals(setting.show(code))) {
        state = State.DONE;
      } else if (before == State.DONE || (before == State.READING_BACK && lasted(READ_BACK_DUE))) {
        state = State.READS_OTHERWISE;
      }
    }
    if (state != before) {
      since = around.clock().getAsLong();
    }
    return state;
  }

  private boolean lasted(long nanos) {
    return around.clock().getAsLong() - since >= nanos;
  }

  private String readBack() {
    return setting.isReadable() ? setting.code().map(setting::show).orElse(ValueEdit.MISSING) : "";
  }

  @Override
  public Step press(Key key) {
    return switch (state()) {
      case WRITING -> lasted(KEYS_WAIT) ? Step.Move.BACK : Step.Move.STAY;
      case FAILED, READS_OTHERWISE -> Step.Move.BACK;
      case READING_BACK, DONE ->
          key == Key.UP || key == Key.DOWN ? Step.Move.BACK_WITH_KEY : Step.Move.BACK;
    };
  }

  @Override
  public Step poll() {
    return state() == State.DONE && lasted(GOOD_NEWS_STAYS) ? Step.Move.BACK : Step.Move.STAY;
  }

  /** There is nothing left to confirm, and a failure must still be read after an alarm. */
  @Override
  public boolean endsWhenCovered() {
    return false;
  }

  @Override
  public Content draw(Geometry glass) {
    return switch (state()) {
      case WRITING -> Form.notice("Writing", "", glass);
      case FAILED -> Form.notice("Failed", outcome.join().orElseThrow(), glass);
      case READING_BACK -> Form.notice("Written", "", glass);
      case READS_OTHERWISE -> Form.notice("Sent " + setting.show(code), "Is " + readBack(), glass);
      case DONE -> Form.notice("Written", readBack(), glass);
    };
  }
}
