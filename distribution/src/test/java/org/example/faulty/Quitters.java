package org.example.faulty;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.relaylab.api.Allocation;
import org.relaylab.api.Allocator;
import org.relaylab.api.ChannelModel;
import org.relaylab.api.Extension;
import org.relaylab.api.Plugin;

/** Plugins that end their process. The allocators do so on the networks that are unlucky for {@link Runaways}. */
@SuppressWarnings("SystemExitOutsideMain")
public final class Quitters implements Plugin {
    @Override
    public List<Extension<?>> extensions() {
        return List.of(
                allocator("exits", () -> System.exit(0)),
                allocator("halts", () -> Runtime.getRuntime().halt(7)),
                allocator("tells-its-process", () -> {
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
