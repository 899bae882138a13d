package org.relaylab.model.trial;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.relaylab.api.Budget;
import org.relaylab.api.Component;
import org.relaylab.api.Constraint;
import org.relaylab.api.Draws;
import org.relaylab.api.Frame;
import org.relaylab.api.Network;
import org.relaylab.api.Objective;
import org.relaylab.api.Problem;
import org.relaylab.api.Protocol;
import org.relaylab.api.units.Hertz;
import org.relaylab.api.units.Seconds;
import org.relaylab.api.units.Watts;

/**
 * The paper's problem as one allocator meets it: with its own streams and records, and a clock that starts now. {@link
 * Demands} add the rest.
 */
public final class PosedProblem implements Problem {
    /** How long each thread has waited for other trials than its own. */
    private static final ThreadLocal<AtomicLong> EXCUSED_NANOS = ThreadLocal.withInitial(AtomicLong::new);

    private final Network network;
    private final Budget budget;
    private final Protocol protocol;
    private final Spectrum spectrum;
    private final Randomness streams;
    private final Seconds timeLimit;
    private final Function<Component, Optional<String>> descriptions;
    private final BooleanSupplier wantsBound;
    private final AtomicLong excused = EXCUSED_NANOS.get();
    private final long started = System.nanoTime() - excused.get();
    private final Map<String, Draws> opened = new HashMap<>();
    private final Records records = new Records();

    /** It is set before the problem is handed out, and never after. */
    private Optional<Frame> frame = Optional.empty();

    /** Poses a problem whose network says nothing of its bandwidth and noise. */
    public PosedProblem(Network network, Budget budget, Protocol protocol, Randomness streams, Seconds timeLimit) {
        this(network, budget, protocol, Spectrum.DEFAULT, streams, timeLimit);
    }

    /** Poses a problem whose components have no descriptions. */
    public PosedProblem(
            Network network,
            Budget budget,
            Protocol protocol,
            Spectrum spectrum,
            Randomness streams,
            Seconds timeLimit) {
        this(network, budget, protocol, spectrum, streams, timeLimit, component -> Optional.empty(), () -> true);
    }

    /**
     * Poses a problem.
     *
     * @param descriptions answers {@link #describe}
     * @param wantsBound answers {@link #wantsBound}
     */
    public PosedProblem(
            Network network,
            Budget budget,
            Protocol protocol,
            Spectrum spectrum,
            Randomness streams,
            Seconds timeLimit,
            Function<Component, Optional<String>> descriptions,
            BooleanSupplier wantsBound) {
        if (!budget.isTotal() && budget.relays() != network.relays()) {
            throw new IllegalArgumentException(
                    "the budget is for " + budget.relays() + " relays, but the network has " + network.relays());
        }
        this.network = network;
        this.budget = budget.under(protocol);
        this.protocol = protocol;
        this.spectrum = spectrum;
        this.streams = streams;
        this.timeLimit = timeLimit;
        this.descriptions = descriptions;
        this.wantsBound = wantsBound;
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
    public List<Constraint> limits() {
        return List.of();
    }

    @Override
    public Objective objective() {
        return Objective.sumRate();
    }

    @Override
    public double minRate(int user) {
        return 0;
    }

    @Override
    public Optional<Frame> frame() {
        return frame;
    }

    @Override
    public Hertz bandwidth() {
        return spectrum.bandwidth();
    }

    @Override
    public Optional<Watts> noisePower() {
        return spectrum.noisePower();
    }

    @Override
    public Draws draws(String purpose) {
        // The prefix keeps a plugin from replaying the streams that drew the network.
        return opened.computeIfAbsent(purpose, name -> streams.open("plugin " + name));
    }

    @Override
    public void checkpoint() {
        if (elapsed().value() > timeLimit.value()) {
            throw new TimeLimitException(timeLimit);
        }
    }

    @Override
    public boolean wantsBound() {
        return wantsBound.getAsBoolean();
    }

    @Override
    public void record(String name, double value) {
        records.add(name, value);
    }

    @Override
    public Optional<String> describe(Component component) {
        return descriptions.apply(component);
    }

    /** Returns what was recorded. */
    public Records records() {
        return records;
    }

    /** Returns the time since the problem was posed. */
    public Seconds elapsed() {
        return new Seconds((System.nanoTime() - excused.get() - started) / 1e9);
    }

    /** Takes some time off the clocks of the problems that this thread has posed. */
    public static void excuse(long nanos) {
        EXCUSED_NANOS.get().addAndGet(nanos);
    }

    /** Returns the same problem with its streams, its records and its clock at their start. */
    public PosedProblem afresh() {
        PosedProblem copy =
                new PosedProblem(network, budget, protocol, spectrum, streams, timeLimit, descriptions, wantsBound);
        copy.frame = frame;
        return copy;
    }

    /** The same, as a frame of an episode. */
    public PosedProblem in(Frame episodeFrame) {
        PosedProblem copy = afresh();
        copy.frame = Optional.of(episodeFrame);
        return copy;
    }
}
