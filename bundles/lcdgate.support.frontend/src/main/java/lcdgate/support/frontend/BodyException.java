package lcdgate.support.frontend;

import java.util.Objects;
import java.util.function.Supplier;

/** Why a body was refused. The message is one line, and starts with the field if there is one. */
public final class BodyException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  private final String field;

  public BodyException(String field, String problem) {
    super(field.isEmpty() ? problem : field + ": " + problem);
    this.field = field;
  }

  /** The path of the field at fault, such as {@code rows[2].bar}; empty for the whole body. */
  public String field() {
    return field;
  }

  /** Runs a step whose {@link IllegalArgumentException} is the fault of this field. */
  public static <T> T blame(String field, Supplier<T> step) {
    try {
      return step.get();
    } catch (BodyException named) {
      throw named;
    } catch (IllegalArgumentException e) {
      throw new BodyException(field, Objects.toString(e.getMessage(), "cannot be read"));
    }
  }
}
