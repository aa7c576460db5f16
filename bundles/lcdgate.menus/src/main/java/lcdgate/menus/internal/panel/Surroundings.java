package lcdgate.menus.internal.panel;

import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import lcdgate.api.Display;
import lcdgate.api.alarm.Alarms;
import lcdgate.support.values.FieldValues;

/**
 * What the items of one menu reach the rest of the gateway through. Nothing here blocks.
 *
 * @param name what the log calls the menu
 * @param clock monotonic, in nanoseconds
 * @param disk runs what waits for a file
 */
public record Surroundings(
    String name,
    FieldValues values,
    Supplier<Optional<Display>> display,
    Supplier<Optional<Alarms>> alarms,
    PinDelay pinDelay,
    LongSupplier clock,
    Executor disk) {}
