package org.relaylab.core.fading;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.relaylab.api.Draws;
import org.relaylab.documents.text.Digits;
import org.relaylab.model.networks.NamedNetwork;
import org.relaylab.model.trial.Randomness;
import org.relaylab.model.trial.Streams;

/**
 * Makes each normal number of a link's channel a process in time, and keeps its other draws fixed. Taps that are linear in
 * those numbers then have Clarke's spectrum, and a Ricean tap keeps its ray.
 */
final class DopplerFading implements Fading {
    /** Their past then takes 130 MB in each episode. */
    private static final int MOST_NORMALS = 250_000;

    private static final String OR_REMOVE = ", or remove `doppler` to draw each frame anew";

    private final Streams trial;
    private final Clarke clarke;
    private final Map<Stream, Link> links = new HashMap<>();

    private record Stream(String purpose, int index) {}

    DopplerFading(Streams trial, Clarke clarke) {
        this.trial = trial;
        this.clarke = clarke;
    }

    @Override
    public NamedNetwork draw(int frame, Function<Randomness, NamedNetwork> radio) {
        if (links.isEmpty()) {
            NamedNetwork first = start(radio);
            if (frame == 0) {
                return first;
            }
        }
        Clarke.Moment moment = clarke.moment(frame);
        NamedNetwork network = radio.apply(
                new Replaced(trial, (purpose, index) -> link(purpose, index).at(moment)));
        links.values().forEach(Link::requireAllDrawn);
        return network;
    }

    private NamedNetwork start(Function<Randomness, NamedNetwork> radio) {
        NamedNetwork first = radio.apply(new Replaced(trial, this::link));
        long normals = links.values().stream().mapToLong(link -> link.drawn).sum();
        if (normals == 0) {
            throw new DopplerException("this channel draws no normal number, so under `doppler` it would stand still."
                    + " Choose one with Rayleigh or Ricean taps" + OR_REMOVE);
        }
        if (normals > MOST_NORMALS) {
            throw new DopplerException("this channel draws " + Digits.count(normals, "normal number")
                    + " for a network, but `doppler` can move only " + Digits.count(MOST_NORMALS)
                    + ". Use a channel with few taps, or a smaller network" + OR_REMOVE);
        }
        return first;
    }

    private Link link(String purpose, int index) {
        return links.computeIfAbsent(new Stream(purpose, index), Link::new);
    }

    /** One link's stream. In the first frame it is the plain trial's, and notes the normal numbers. */
    private final class Link implements Draws {
        private final Stream stream;
        private final DoubleStream.Builder start = DoubleStream.builder();
        private Clarke.@Nullable Processes processes;
        private double @Nullable [] normals;
        private Draws plain;
        private int drawn;

        Link(Stream stream) {
            this.stream = stream;
            plain = trial.open(stream.purpose(), stream.index());
        }

        Link at(Clarke.Moment moment) {
            if (processes == null) {
                processes = clarke
                .new Processes(start.build().toArray(), trial.open("doppler of " + stream.purpose(), stream.index()));
            }
            normals = processes.at(moment);
            plain = trial.open(stream.purpose(), stream.index());
            drawn = 0;
            return this;
        }

        void requireAllDrawn() {
            if (normals != null && drawn != normals.length) {
                throw varies();
            }
        }

        @Override
        public double gaussian() {
            // Drawn in every frame, so that the draws after it stay the first frame's.
            double first = plain.gaussian();
            if (normals == null) {
                start.add(first);
            } else if (drawn == normals.length) {
                throw varies();
            }
            drawn++;
            return normals == null ? first : normals[drawn - 1];
        }

        @Override
        public double uniform() {
            return plain.uniform();
        }

        @Override
        public int index(int count) {
            return plain.index(count);
        }

        @Override
        public int[] permutation(int count) {
            return plain.permutation(count);
        }
    }

    private static DopplerException varies() {
        return new DopplerException("this channel's count of normal numbers varies from frame to frame, so `doppler`"
                + " cannot move each of them. Draw as many each time" + OR_REMOVE);
    }
}
