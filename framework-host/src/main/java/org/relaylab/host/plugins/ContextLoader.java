package org.relaylab.host.plugins;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.util.function.Supplier;
import org.relaylab.api.Component;

/**
 * Makes a plugin's loader the thread's context loader while its code runs, since libraries look there for services. A
 * call in which the plugin tried to exit fails, even if the plugin went on.
 */
public final class ContextLoader {
    private ContextLoader() {}

    /** Runs a task under a loader. */
    public static <T> T call(ClassLoader loader, Supplier<T> task) {
        ClassLoader before = swap(loader);
        try {
            return Exits.watch(task::get);
        } finally {
            swap(before);
        }
    }

    /** Returns a component whose every method runs under a loader, whoever calls it. */
    public static Component around(Component component, Kind kind, ClassLoader loader) {
        return (Component) Proxy.newProxyInstance(
                kind.type().getClassLoader(), new Class<?>[] {kind.type()}, (proxy, method, arguments) -> {
                    if (method.getName().equals("equals")) {
                        return arguments[0] == proxy;
                    }
                    ClassLoader before = swap(loader);
                    try {
                        return Exits.watch(() -> method.invoke(component, arguments));
                    } catch (InvocationTargetException e) {
                        throw e.getTargetException();
                    } finally {
                        swap(before);
                    }
                });
    }

    private static ClassLoader swap(ClassLoader loader) {
        ClassLoader before = Thread.currentThread().getContextClassLoader();
        Thread.currentThread().setContextClassLoader(loader);
        return before;
    }
}
