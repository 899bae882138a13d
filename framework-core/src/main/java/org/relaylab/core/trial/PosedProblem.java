package org.relaylab.core.trial;

import java.util.HashMap;
import java.util.Map;
import org.relaylab.api.Allocation;
import org.relaylab.api.Budget;
import org.relaylab.api.Draws;
import org.relaylab.api.Network;
import org.relaylab.api.Problem;
import org.relaylab.api.Protocol;
import org.relaylab.api.RelayPath;
import org.relaylab.api.units.Seconds;

/** A problem as one allocator meets it: with its own streams, and a clock that starts now. */
public final class PosedProblem implements Problem {
    private static final double LN_2 = Math.log(2);

    private final Network network;
    private final Budget budget;
    private final Protocol protocol;
    private final Streams streams;
    private final Seconds timeLimit;
    private final long started;
    private final Map<String, Draws> opened;

    /** Poses a problem. */
    public PosedProblem(Network network, Budget budget, Protocol protocol, Streams streams, Seconds timeLimit) {
        this(network, budget, protocol, streams, timeLimit, System.nanoTime(), new HashMap<>());
    }

    private PosedProblem(
            Network network,
            Budget budget,
            Protocol protocol,
            Streams streams,
            Seconds timeLimit,
            long started,
            Map<String, Draws> opened) {
        if (!budget.isTotal() && budget.pools() != network.relays() + 1) {
            throw new IllegalArgumentException(
                    "the budget is for " + (budget.pools() - 1) + " relays, but the network has " + network.relays());
        }
        this.network = network;
        this.budget = budget;
        this.protocol = protocol;
        this.streams = streams;
        this.timeLimit = timeLimit;
        this.started = started;
        this.opened = opened;
    }

    @Override
    public Network network() {
        return network;
    }

    @Override
    public Budget budget() {
        return budget;
    }

    @Override
    public Protocol protocol() {
        return protocol;
    }

    @Override
    public double nominalRate(int i, int j, int relay) {
        int subcarriers = network.subcarriers();
        double sourcePower = budget.source() / (budget.isTotal() ? 2 * subcarriers : subcarriers);
        double relayPower = 0;
        if (relay != Allocation.NO_RELAY) {
            relayPower = budget.isTotal() ? sourcePower : network.relays() * budget.relay(relay) / subcarriers;
        }
        return protocol.rate(RelayPath.of(network, i, j, relay, sourcePower, relayPower));
    }

    @Override
    public double rate(Allocation allocation) {
        double nats = 0;
        for (int i = 0; i < network.subcarriers(); i++) {
            nats += protocol.rate(RelayPath.of(network, allocation, i));
        }
        return nats / (2 * network.subcarriers() * LN_2);
    }

    @Override
    public Draws draws(String purpose) {
        // The prefix keeps a plugin from replaying the streams that drew the network.
        return opened.computeIfAbsent(purpose, name -> streams.open("plugin " + name));
    }

    @Override
    public void checkpoint() {
        if (elapsed().value() > timeLimit.value()) {
            throw new TimeLimitException(timeLimit, false);
        }
    }

    /** Returns the time since the problem was posed. */
    public Seconds elapsed() {
        return new Seconds((System.nanoTime() - started) / 1e9);
    }

    @Override
    public Problem with(Network other) {
        if (other.relays() != network.relays() || other.subcarriers() != network.subcarriers()) {
            throw new IllegalArgumentException(other + " cannot stand in for " + network + ": the sizes must be equal");
        }
        return new PosedProblem(other, budget, protocol, streams, timeLimit, started, opened);
    }

    /** Returns the same problem with its streams and its clock at their start. */
    public PosedProblem afresh() {
        return new PosedProblem(network, budget, protocol, streams, timeLimit);
    }
}
