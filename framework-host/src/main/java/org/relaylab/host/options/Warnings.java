package org.relaylab.host.options;

import java.util.function.Consumer;

/** Hears what the user should know, but what does not stop the work. */
@FunctionalInterface
public interface Warnings extends Consumer<String> {}
