package lcdgate.support.frontend;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import java.lang.reflect.Proxy;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import lcdgate.api.Diagnosis;
import lcdgate.api.Display;
import lcdgate.api.Status;
import org.junit.jupiter.api.Test;

class StatusJsonTest {
  @Test
  void aDisplayThatNeverHadADriverStillHasEveryField() {
    Status status =
        new Status(
            Status.State.INVALID,
            "unknown module \"x\"",
            Instant.parse("2026-01-02T03:04:05.678901Z"),
            List.of("too warm"),
            new Status.Counters(1, 5_000_000_000L, 3, 4));
    Map<String, Object> answers =
        Map.of(
            "id",
            "front",
            "diagnosis",
            new Diagnosis(status, Diagnosis.Code.INVALID_CONFIGURATION),
            "hardware",
            Optional.empty());
    Object display =
        Proxy.newProxyInstance(
            Display.class.getClassLoader(),
            new Class<?>[] {Display.class},
            (proxy, method, arguments) -> answers.get(method.getName()));

    assertThat(StatusJson.of((Display) display))
        .isEqualTo(
            JsonParser.parseString(
                """
                {"id": "front", "module": "", "transport": "", "state": "invalid",
                 "code": "invalid-configuration",
                 "reason": "unknown module \\"x\\"", "since": "2026-01-02T03:04:05.678Z",
                 "warnings": ["too warm"],
                 "counters": {"frames": 1, "bytes": 5000000000, "errors": 3, "recoveries": 4}}
                """));
  }
}
