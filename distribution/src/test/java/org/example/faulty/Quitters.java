package org.example.faulty;

import java.io.File;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntConsumer;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.relaylab.api.Allocation;
import org.relaylab.api.Allocator;
import org.relaylab.api.ChannelModel;
import org.relaylab.api.Extension;
import org.relaylab.api.Plugin;

/** Plugins that try to end their process. The allocators do so on the networks that are unlucky for {@link Runaways}. */
@SuppressWarnings("SystemExitOutsideMain")
public final class Quitters implements Plugin {
    @Override
    public List<Extension<?>> extensions() {
        return List.of(
                allocator("exits", () -> System.exit(0)),
                allocator("halts", () -> Runtime.getRuntime().halt(7)),
                allocator("refers", () -> callWith3(System::exit)),
                allocator("refers-bound", () -> callWith3(Runtime.getRuntime()::exit)),
                allocator("refers-unbound", () -> {
                    ObjIntConsumer<Runtime> halt = Runtime::halt;
                    halt.accept(Runtime.getRuntime(), 3);
                }),
                allocator("swallows", () -> {
                    try {
                        System.exit(4);
                    } catch (Throwable swallowed) {
                        // It goes on to give a valid answer.
                    }
                }),
                allocator("reflects", Quitters::exitByReflection),
                allocator("reflects-in-child", () -> {
                    moveToChildProcess();
                    exitByReflection();
                }),
                allocator("tells-its-process", () -> {
                    moveToChildProcess();
                    System.out.println("process " + ProcessHandle.current().pid() + ".");
                    while (true) {
                        LockSupport.park();
                    }
                }),
                Extension.of(Allocator.class, "exits-when-made", "", () -> {
                    System.exit(0);
                    throw new AssertionError();
                }),
                Extension.of(ChannelModel.class, "exiting-channel", "", () -> (link, draws) -> {
                    if (draws.uniform() < 0.02) {
                        System.exit(0);
                    }
                    double[] fading = new double[link.subcarriers()];
                    Arrays.fill(fading, 1);
                    return fading;
                }));
    }

    private static void callWith3(IntConsumer exit) {
        exit.accept(3);
    }

    private static void exitByReflection() {
        try {
            System.class.getMethod("exit", int.class).invoke(null, 0);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("System.exit is missing", e);
        }
    }

    /** Claims a full heap at the first call of a run, which a folder that the test names remembers. */
    private static void moveToChildProcess() {
        if (new File(System.getenv("MOVED")).mkdir()) {
            throw new OutOfMemoryError();
        }
    }

    private static Extension<Allocator> allocator(String name, Runnable slip) {
        return Extension.of(Allocator.class, name, "", () -> problem -> {
            if (problem.network().sourceRelay(0, 0) > 12 * problem.network().sourceRelay(0, 1)) {
                slip.run();
            }
            int n = problem.network().subcarriers();
            double[] watts = new double[n];
            Arrays.fill(watts, problem.budget().source() / n);
            return Allocation.of(IntStream.range(0, n).toArray(), new int[n], watts, new double[n]);
        });
    }
}
