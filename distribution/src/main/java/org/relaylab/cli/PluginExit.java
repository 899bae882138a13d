package org.relaylab.cli;

import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.relaylab.host.plugins.Faults;

/**
 * Names a plugin that calls {@code System.exit} in this process: while it is loaded or checked, or by reflection. The
 * process cannot be saved then, but it must not seem to have succeeded.
 */
final class PluginExit {
    private static final long HOOK_SECONDS = 10;

    private static volatile boolean intended;

    private PluginExit() {}

    static void reportTo(Console console) {
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            if (!intended) {
                caller().ifPresent(frame -> report(frame, console));
            }
        }));
    }

    /** Ends the process on relaylab's own behalf, even if a plugin's shutdown hook hangs. */
    static void exit(int status) {
        intended = true;
        CompletableFuture.delayedExecutor(HOOK_SECONDS, TimeUnit.SECONDS, Runnable::run)
                .execute(() -> Runtime.getRuntime().halt(status));
        System.exit(status);
    }

    /** A signal does not pass through {@code Runtime.exit}. Each plugin's loader has the name of its JAR. */
    private static Optional<StackTraceElement> caller() {
        return Thread.getAllStackTraces().values().stream()
                .flatMap(stack -> Arrays.stream(stack)
                        .dropWhile(frame -> !(frame.getClassName().equals(Runtime.class.getName())
                                && frame.getMethodName().equals("exit")))
                        .filter(frame -> frame.getModuleName() == null
                                && frame.getClassLoaderName() != null
                                && !frame.getClassLoaderName()
                                        .equals(PluginExit.class
                                                .getClassLoader()
                                                .getName())))
                .findFirst();
    }

    private static void report(StackTraceElement frame, Console console) {
        console.say(frame.getClassLoaderName() + " ended relaylab with System.exit. Throw an exception in its place."
                + Faults.at(frame));
        Interruption.awaitStoppedWork();
        console.flush();
        ProcessHandle.current().descendants().forEach(ProcessHandle::destroyForcibly);
        Runtime.getRuntime().halt(Status.FAILED);
    }
}
