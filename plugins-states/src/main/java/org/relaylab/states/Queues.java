package org.relaylab.states;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.relaylab.api.ArrayAxis;
import org.relaylab.api.ArrayColumn;
import org.relaylab.api.Draws;
import org.relaylab.api.Frames;
import org.relaylab.api.Option;
import org.relaylab.api.Outcome;
import org.relaylab.api.Setup;
import org.relaylab.api.State;
import org.relaylab.api.units.Bits;
import org.relaylab.api.units.Hertz;
import org.relaylab.api.units.SpectralEfficiency;

/** In each frame a user's queue sends min(backlog, R·B·T) bits. Then packets arrive, and those that do not fit are dropped. */
final class Queues implements State {
    static final String BACKLOG = "backlog";

    // These three count the bits of the frame that has just ended. Those that were dropped have not arrived.
    static final String SENT = "sent";
    static final String ARRIVED = "arrived";
    static final String DROPPED = "dropped";

    private static final double MOST_PACKETS = 1e6;

    /** The share of a packet that rounding may leave behind, where a rate carries whole packets. */
    private static final double ROUNDING = 1e-9;

    record Options(
            @Option(doc = "The mean arrivals of each user, or a list with one for each.")
            List<SpectralEfficiency> load,

            @Option(doc = "The size of a packet.", orElse = "1000 bit")
            Bits packet,

            @Option(doc = "How many packets a queue holds. It is endless if left out.")
            Optional<Integer> buffer) {
        Options {
            if (packet.value() < 1) {
                throw new IllegalArgumentException("packet is " + packet.value() + " bit. Give at least 1 bit");
            }
            if (buffer.orElse(1) < 1) {
                throw new IllegalArgumentException(
                        "buffer is " + buffer.get() + ". Give at least 1 packet, or leave it out for an endless one");
            }
        }
    }

    private final List<SpectralEfficiency> loads;
    private final double packet;
    private final double buffer;
    private final Map<Double, Poisson> arrivalsByMean = new HashMap<>();

    Queues(Options options) {
        loads = options.load();
        packet = options.packet().value();
        buffer = options.buffer().map(Integer::doubleValue).orElse(Double.POSITIVE_INFINITY);
    }

    @Override
    public List<ArrayColumn> arrays() {
        return Stream.of(BACKLOG, SENT, ARRIVED, DROPPED)
                .map(name -> ArrayColumn.of(name, ArrayColumn.Kind.AMOUNT, "bit", ArrayAxis.USER))
                .toList();
    }

    @Override
    public void check(Setup setup) {
        if (loads.size() != 1 && loads.size() != setup.users()) {
            throw new IllegalArgumentException("load lists " + loads.size() + " values, but `users` is " + setup.users()
                    + ". Give one for each user, or a single value for all");
        }
        setup.frames().ifPresent(frames -> {
            double most =
                    loads.stream().mapToDouble(SpectralEfficiency::value).max().orElseThrow();
            if (most * bitsPerRate(setup.bandwidth(), frames) / packet > MOST_PACKETS) {
                throw new IllegalArgumentException(
                        "load brings a user over a million packets in each frame, which is the"
                                + " limit. Use a larger `packet`, or shorter frames");
            }
        });
    }

    @Override
    public void advance(Outcome outcome, Map<String, double[]> arrays, Draws draws) {
        double[] rates = outcome.userRates();
        double bits = bitsPerRate(
                outcome.bandwidth(), outcome.problem().frame().orElseThrow().frames());
        double[] backlog = requireNonNull(arrays.get(BACKLOG));
        for (int user = 0; user < rates.length; user++) {
            double sent = Math.min(backlog[user], rates[user] * bits);
            double left = backlog[user] - sent;
            double mean = loads.get(loads.size() == 1 ? 0 : user).value() * bits / packet;
            int offered = arrivalsByMean.computeIfAbsent(mean, Poisson::new).at(draws.uniform());
            double accepted = Math.min(offered, Math.max(0, Math.floor(buffer - left / packet + ROUNDING)));
            backlog[user] = left + accepted * packet;
            requireNonNull(arrays.get(SENT))[user] = sent;
            requireNonNull(arrays.get(ARRIVED))[user] = accepted * packet;
            requireNonNull(arrays.get(DROPPED))[user] = (offered - accepted) * packet;
        }
    }

    /** Returns B·T: the bits that a frame carries at 1 bit/s/Hz. */
    static double bitsPerRate(Hertz bandwidth, Frames frames) {
        return bandwidth.value() * frames.length().value();
    }
}
