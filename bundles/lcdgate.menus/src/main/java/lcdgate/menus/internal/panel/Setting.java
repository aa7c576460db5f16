package lcdgate.menus.internal.panel;

import java.util.Optional;
import java.util.concurrent.CompletionStage;

/** Something that an operator can set. Its values are codes, as in {@code Choices}. */
interface Setting {
  /** What it is now; empty if that is missing. */
  Optional<String> code();

  /** Whether it can be read at all. */
  default boolean isReadable() {
    return true;
  }

  /** A code as the glass shows it. */
  default String show(String code) {
    return code;
  }

  /** Lets the operator see the effect of a code before it is confirmed, if that does no harm. */
  default void preview(String code) {}

  /** Writes once. The result fails with a cause that is fit for the glass. */
  CompletionStage<?> write(String code);
}
