package org.example.faulty;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.relaylab.api.Allocation;
import org.relaylab.api.Allocator;
import org.relaylab.api.Extension;
import org.relaylab.api.Metric;
import org.relaylab.api.Network;
import org.relaylab.api.Plugin;
import org.relaylab.api.Problem;
import org.relaylab.api.Setup;

/** Plugins that no exception can stop. Most go wrong only on an unlucky network, and {@code refuses} throws there. */
public final class Runaways implements Plugin {
    private static final List<long[]> KEPT = Collections.synchronizedList(new ArrayList<>());

    @Override
    public List<Extension<?>> extensions() {
        return List.of(
                allocator("steady", () -> {}),
                allocator("refuses", () -> {
                    throw new IllegalStateException("unlucky");
                }),
                allocator("hangs", Runaways::hang),
                allocator("hoards", () -> {
                    while (true) {
                        KEPT.add(new long[1000]);
                    }
                }),
                Extension.of(Allocator.class, "leaks", "", () -> problem -> {
                    KEPT.add(new long[1 << 19]);
                    return direct(problem);
                }),
                Extension.of(Allocator.class, "hangs-at-close", "", HangsAtClose::new),
                Extension.of(Allocator.class, "hangs-at-check", "", HangsAtCheck::new),
                Extension.of(
                        Allocator.class, "hangs-at-options", "", HangingOptions.class, options -> Runaways::direct),
                Extension.of(Metric.class, "hanging-metric", "", () -> outcome -> {
                    if (isUnlucky(outcome.problem().network())) {
                        hang();
                    }
                    return OptionalDouble.of(1);
                }));
    }

    private static Extension<Allocator> allocator(String name, Runnable slip) {
        return Extension.of(Allocator.class, name, "", () -> problem -> {
            if (isUnlucky(problem.network())) {
                slip.run();
            }
            return direct(problem);
        });
    }

    private static boolean isUnlucky(Network network) {
        return network.sourceRelay(0, 0) > 12 * network.sourceRelay(0, 1);
    }

    private static void hang() {
        while (true) {
            Thread.interrupted();
            LockSupport.park();
        }
    }

    private static Allocation direct(Problem problem) {
        int n = problem.network().subcarriers();
        double[] watts = new double[n];
        Arrays.fill(watts, problem.budget().source() / n);
        return Allocation.of(IntStream.range(0, n).toArray(), new int[n], watts, new double[n]);
    }

    private static final class HangsAtClose implements Allocator, AutoCloseable {
        @Override
        public Allocation allocate(Problem problem) {
            return direct(problem);
        }

        @Override
        public void close() {
            hang();
        }
    }

    private static final class HangsAtCheck implements Allocator {
        @Override
        public void check(Setup setup) {
            hang();
        }

        @Override
        public Allocation allocate(Problem problem) {
            return direct(problem);
        }
    }

    /** It leaves a shutdown hook behind that hangs too. */
    record HangingOptions() {
        HangingOptions {
            Runtime.getRuntime().addShutdownHook(new Thread(Runaways::hang));
            hang();
        }
    }
}
