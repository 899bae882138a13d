package org.relaylab.host.plugins;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.relaylab.api.Component;

/**
 * Makes a plugin's loader the thread's context loader while its code runs, since libraries look there for services. A
 * call in which the plugin tried to exit fails, even if the plugin went on.
 */
public final class ContextLoader {
    private ContextLoader() {}

    /** Runs a task under a loader. */
    public static <T> T call(ClassLoader loader, Supplier<T> task) {
        return under(loader, task::get);
    }

    /** Returns a component whose every method runs under a loader, whoever calls it. */
    public static Component around(Component component, Kind kind, ClassLoader loader) {
        return (Component) Proxy.newProxyInstance(
                kind.type().getClassLoader(), new Class<?>[] {kind.type()}, (proxy, method, arguments) -> {
                    if (method.getName().equals("equals")) {
                        return arguments[0] == proxy;
                    }
                    try {
                        return under(loader, () -> method.invoke(component, arguments));
                    } catch (InvocationTargetException e) {
                        throw e.getTargetException();
                    }
                });
    }

    private static <T extends @Nullable Object, E extends Throwable> T under(ClassLoader loader, Exits.Call<T, E> call)
            throws E {
        Thread thread = Thread.currentThread();
        ClassLoader before = thread.getContextClassLoader();
        thread.setContextClassLoader(loader);
        try {
            return Exits.watch(call);
        } finally {
            thread.setContextClassLoader(before);
        }
    }
}
