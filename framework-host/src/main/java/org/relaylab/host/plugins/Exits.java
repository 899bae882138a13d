package org.relaylab.host.plugins;

import org.jspecify.annotations.Nullable;

/**
 * What an added plugin calls in place of the methods that end the process; see {@link ExitRewriter}. Each throws, so
 * the plugin fails as it would with any other fault. They are public only so that a plugin's classes can link to them.
 */
public final class Exits {
    private static final ThreadLocal<@Nullable Refused> FIRST = new ThreadLocal<>();

    /** A plugin tried to end the process. It is an error, so that {@code catch (Exception e)} lets it pass. */
    static final class Refused extends Error {
        private Refused(String call) {
            super("called " + call + ", which would end relaylab. Throw an exception in its place");
        }
    }

    /** A call into a plugin. */
    interface Call<T extends @Nullable Object, E extends Throwable> {
        T run() throws E;
    }

    private Exits() {}

    /** Replaces {@link System#exit}. */
    public static void exit(int status) {
        refuse("System.exit(" + status + ")");
    }

    /** Replaces {@link Runtime#exit}. */
    public static void exit(Runtime runtime, int status) {
        refuse("Runtime.exit(" + status + ")");
    }

    /** Replaces {@link Runtime#halt}. */
    public static void halt(Runtime runtime, int status) {
        refuse("Runtime.halt(" + status + ")");
    }

    private static void refuse(String call) {
        Refused refused = new Refused(call);
        if (FIRST.get() == null) {
            FIRST.set(refused);
        }
        throw refused;
    }

    /** Returns what a call returns, unless it tried to exit on this thread and then caught the error. */
    static <T extends @Nullable Object, E extends Throwable> T watch(Call<T, E> call) throws E {
        Refused ofCaller = FIRST.get();
        FIRST.set(null);
        try {
            T result = call.run();
            Refused caught = FIRST.get();
            if (caught != null) {
                throw caught;
            }
            return result;
        } finally {
            FIRST.set(ofCaller);
        }
    }
}
