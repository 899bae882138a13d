package org.relaylab.api;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.function.DoubleConsumer;

/** An allocator whose answers were made before the run, for the networks that {@code relaylab draw} wrote. */
public interface PreparedAllocator extends Allocator {
    /**
     * Refuses a problem that it has no answer for. Before a run, the host asks about the first trial of each sweep point.
     *
     * @throws IllegalArgumentException with the cause and how to fix it
     */
    void requireAnswer(Problem problem);

    /**
     * Returns the {@code id} that {@code relaylab draw} writes for a problem: a hash of the seed, the trial, all arrays of the
     * network, the budget, the limits, the protocol, the objective and the least rates. It is under 2⁵³, so a double holds it exactly.
     * Call it only once for a problem, since it takes a number from one of the trial's random streams.
     */
    static long id(Problem problem) {
        MessageDigest digest;
        try {
            digest = MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java has SHA-256", e);
        }
        ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES);
        DoubleConsumer add = value -> digest.update(bytes.putDouble(0, value).array());
        add.accept(problem.draws("id of the problem").uniform());
        Network network = problem.network();
        for (int user = 0; user < network.users(); user++) {
            add.accept(problem.minRate(user));
            addGains(network.user(user), add);
        }
        network.listeners().forEach(name -> addGains(network.listener(name), add));
        network.arrays().values().forEach(values -> Arrays.stream(values).forEach(add));
        for (int pool = 0; pool < problem.budget().pools(); pool++) {
            add.accept(problem.budget().watts(pool));
        }
        problem.limits().forEach(limit -> addLimit(limit, network, add));
        String objective = problem.objective().equals(Objective.sumRate())
                ? ""
                : problem.describe(problem.objective()).orElse("");
        String plugins = problem.describe(problem.protocol()).orElse("") + objective;
        return ByteBuffer.wrap(digest.digest(plugins.getBytes(StandardCharsets.UTF_8)))
                        .getLong()
                >>> (Long.SIZE - 53);
    }

    private static void addGains(Network network, DoubleConsumer add) {
        for (int i = 0; i < network.subcarriers(); i++) {
            add.accept(network.direct(i));
            for (int k = 0; k < network.relays(); k++) {
                add.accept(network.sourceRelay(k, i));
                add.accept(network.relayDestination(k, i));
            }
        }
    }

    private static void addLimit(Constraint limit, Network network, DoubleConsumer add) {
        add.accept(limit.most());
        for (int i = 0; i < network.subcarriers(); i++) {
            add.accept(limit.source(i));
            add.accept(limit.secondSource(i));
            for (int k = 0; k < network.relays(); k++) {
                add.accept(limit.relay(k, i));
            }
        }
    }
}
