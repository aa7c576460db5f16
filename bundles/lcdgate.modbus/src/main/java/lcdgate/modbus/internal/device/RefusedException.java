package lcdgate.modbus.internal.device;

import com.digitalpetri.modbus.ExceptionCode;
import java.io.IOException;
import java.util.Locale;
import java.util.stream.Stream;

/** A Modbus exception: a request has arrived, and is answered with a refusal. */
public final class RefusedException extends IOException {
  private static final long serialVersionUID = 1L;

  /** Added to the function code in the answer. */
  public static final int FLAG = 0x80;

  private final int code;

  public RefusedException(int code) {
    super(name(code) + " (exception " + code + ")");
    this.code = code;
  }

  public RefusedException(ExceptionCode code) {
    this(code.getCode());
  }

  /** The names of the specification, where the library has older ones. */
  private static String name(int code) {
    return ExceptionCode.from(code)
        .map(known -> known.name().toLowerCase(Locale.ROOT).replace('_', ' '))
        .map(words -> words.replace("slave", "server").replace("response", "respond"))
        .orElse("unknown refusal");
  }

  public int code() {
    return code;
  }

  public boolean isAnyOf(ExceptionCode... codes) {
    return Stream.of(codes).anyMatch(each -> each.getCode() == code);
  }
}
