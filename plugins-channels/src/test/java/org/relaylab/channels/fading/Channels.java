package org.relaylab.channels.fading;

import org.relaylab.api.ChannelModel;
import org.relaylab.api.Extension;
import org.relaylab.api.Link;
import org.relaylab.api.units.Hertz;
import org.relaylab.api.units.Metres;
import org.relaylab.api.units.Seconds;
import org.relaylab.model.trial.RadioLink;
import org.relaylab.model.trial.Streams;

/** Makes channels by name, and draws from them. */
final class Channels {
    private Channels() {}

    /** Returns a channel, with a delay spread of 300 ns if it takes one. */
    static ChannelModel named(String name) {
        Extension<?> extension = new FadingPlugin()
                .extensions().stream()
                        .filter(each -> each.name().equals(name))
                        .findFirst()
                        .orElseThrow();
        // A channel without options does not look at the record.
        return (ChannelModel) extension.create(new FadingPlugin.Scaled(new Seconds(300e-9)));
    }

    static double[] draw(ChannelModel channel, int subcarriers, double spacing, Streams trial) {
        return channel.fading(
                new RadioLink(Link.Hop.DIRECT, new Metres(1), subcarriers, new Hertz(spacing)), trial.open("fading"));
    }
}
