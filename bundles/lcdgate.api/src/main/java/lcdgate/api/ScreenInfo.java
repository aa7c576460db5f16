package lcdgate.api;

import java.time.Duration;
import java.util.Optional;
import lcdgate.api.content.Priority;

/**
 * A line of a display's stack. Immutable.
 *
 * @param showing whether it is on top
 * @param remaining what is left of its ttl
 */
public record ScreenInfo(
    String name, String owner, Priority priority, boolean showing, Optional<Duration> remaining) {}
