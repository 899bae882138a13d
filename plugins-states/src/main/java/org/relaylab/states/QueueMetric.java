package org.relaylab.states;

import java.util.Arrays;
import java.util.OptionalDouble;
import org.relaylab.api.Episode;
import org.relaylab.api.Frame;
import org.relaylab.api.Outcome;
import org.relaylab.api.Setup;

/** What is measured of all users' queues together. Those of the long run also give a single frame its value. */
abstract class QueueMetric implements StateMetric {
    private static final OptionalDouble UNSTABLE = OptionalDouble.of(Double.POSITIVE_INFINITY);

    /** The bits that leave the queues, over B·T. */
    static final class Throughput extends QueueMetric {
        @Override
        public OptionalDouble measure(Outcome outcome) {
            Frame frame = frameOf(outcome);
            return OptionalDouble.of(
                    sum(frame.stateAfter(Queues.SENT)) / Queues.bitsPerRate(outcome.bandwidth(), frame.frames()));
        }

        @Override
        public boolean isLongRun() {
            return false;
        }

        @Override
        public String unit() {
            return "bit/s/Hz";
        }

        @Override
        public Better better() {
            return Better.HIGHER;
        }
    }

    /** The bits that wait at the start of a frame. */
    static final class Backlog extends QueueMetric {
        @Override
        public OptionalDouble measure(Outcome outcome) {
            return OptionalDouble.of(sum(frameOf(outcome).state(Queues.BACKLOG)));
        }

        @Override
        public OptionalDouble measureEpisode(Episode episode) {
            return episode.isUnstable(Queues.BACKLOG)
                    ? UNSTABLE
                    : OptionalDouble.of(sum(episode.meanBefore(Queues.BACKLOG)));
        }

        @Override
        public String unit() {
            return "bit";
        }
    }

    /** Little's law: the mean backlog over the mean arrivals. A single frame has no delay. */
    static final class Delay extends QueueMetric {
        @Override
        public OptionalDouble measure(Outcome outcome) {
            return OptionalDouble.empty();
        }

        @Override
        public OptionalDouble measureEpisode(Episode episode) {
            double waiting = sum(episode.meanBefore(Queues.BACKLOG));
            double arriving = sum(episode.meanAfter(Queues.ARRIVED));
            // A full buffer that never sends does not grow, and its bits still wait without end.
            boolean isStuck = waiting > 0 && arriving == 0 && sum(episode.meanAfter(Queues.DROPPED)) > 0;
            return isStuck || episode.isUnstable(Queues.BACKLOG)
                    ? UNSTABLE
                    : ratio(waiting * episode.frames().length().value(), arriving);
        }

        @Override
        public String unit() {
            return "s";
        }
    }

    /** The dropped packets, as a share of all that were offered. */
    static final class Dropped extends QueueMetric {
        @Override
        public OptionalDouble measure(Outcome outcome) {
            Frame frame = frameOf(outcome);
            return share(frame.stateAfter(Queues.DROPPED), frame.stateAfter(Queues.ARRIVED));
        }

        @Override
        public OptionalDouble measureEpisode(Episode episode) {
            return share(episode.meanAfter(Queues.DROPPED), episode.meanAfter(Queues.ARRIVED));
        }

        private static OptionalDouble share(double[] dropped, double[] arrived) {
            return ratio(sum(dropped), sum(dropped) + sum(arrived));
        }

        @Override
        public boolean isShare() {
            return true;
        }
    }

    @Override
    public void check(Setup setup) {
        if (!setup.frames().map(frames -> frames.hasState(Queues.ARRIVED)).orElse(false)) {
            throw new IllegalArgumentException("it measures queues, and the experiment has none. Add "
                    + (setup.frames().isEmpty() ? "`frames: {count: 2000}` and " : "")
                    + "`state: [{type: queues, load: 0.5 bit/s/Hz}]`");
        }
    }

    @Override
    public Better better() {
        return Better.LOWER;
    }

    private static Frame frameOf(Outcome outcome) {
        return outcome.problem().frame().orElseThrow();
    }

    private static OptionalDouble ratio(double amount, double whole) {
        return whole == 0 ? OptionalDouble.empty() : OptionalDouble.of(amount / whole);
    }

    private static double sum(double[] values) {
        return Arrays.stream(values).reduce(0, Double::sum);
    }
}
