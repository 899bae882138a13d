package org.relaylab.cli;

import java.util.concurrent.Callable;
import java.util.function.BooleanSupplier;
import org.relaylab.host.plugins.Faults;

/** A command. It returns its {@link Status}, and throws {@code BadInputException} for bad input. */
abstract class Subcommand implements Callable<Integer> {
    /** Set by {@link Main} before the command is called. */
    @SuppressWarnings("NullAway.Init")
    Console console;

    /** Set by {@link Main}: whether the user asked for stack traces. */
    BooleanSupplier debug = () -> false;

    /** Shows a fault's stack trace, if the user asked for them. */
    final void trace(Throwable fault) {
        if (debug.getAsBoolean()) {
            console.say(Faults.stackTrace(fault));
        }
    }
}
