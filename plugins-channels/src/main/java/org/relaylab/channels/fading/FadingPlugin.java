package org.relaylab.channels.fading;

import java.util.List;
import org.relaylab.api.ChannelModel;
import org.relaylab.api.Extension;
import org.relaylab.api.Option;
import org.relaylab.api.Plugin;
import org.relaylab.api.units.Seconds;

/** Offers the channel models. */
public final class FadingPlugin implements Plugin {
    record Scaled(
            @Option(doc = "The rms delay spread, to which the profile's delays are scaled.", orElse = "100 ns")
            Seconds delaySpread) {}

    @Override
    public List<Extension<?>> extensions() {
        return List.of(
                profile("sui-1", "IEEE 802.16 SUI-1: flat terrain, strong line of sight."),
                profile("sui-2", "IEEE 802.16 SUI-2: flat terrain, line of sight."),
                profile("sui-3", "IEEE 802.16 SUI-3: middling terrain, weak line of sight."),
                profile("sui-4", "IEEE 802.16 SUI-4: middling terrain, no line of sight."),
                profile("sui-5", "IEEE 802.16 SUI-5: hilly terrain, long delays."),
                profile("sui-6", "IEEE 802.16 SUI-6: hilly terrain, the longest delays."),
                profile("six-tap-fitted", "Six taps 1 µs apart that fall 3 dB a tap, which gives the paper's curves."),
                profile("six-tap-stated", "Six taps 1 µs apart that fall to the paper's stated delay spread."),
                profile("itu-pedestrian-a", "ITU-R M.1225 pedestrian A."),
                profile("itu-pedestrian-b", "ITU-R M.1225 pedestrian B."),
                profile("itu-vehicular-a", "ITU-R M.1225 vehicular A."),
                profile("itu-vehicular-b", "ITU-R M.1225 vehicular B."),
                profile("lte-epa", "3GPP TS 36.104 extended pedestrian A."),
                profile("lte-eva", "3GPP TS 36.104 extended vehicular A."),
                profile("lte-etu", "3GPP TS 36.104 extended typical urban."),
                scaledProfile("tdl-a", "3GPP TR 38.901 TDL-A: no line of sight."),
                scaledProfile("tdl-b", "3GPP TR 38.901 TDL-B: no line of sight."),
                scaledProfile("tdl-c", "3GPP TR 38.901 TDL-C: no line of sight."),
                scaledProfile("tdl-d", "3GPP TR 38.901 TDL-D: line of sight."),
                scaledProfile("tdl-e", "3GPP TR 38.901 TDL-E: strong line of sight."),
                Extension.of(
                        ChannelModel.class,
                        "flat",
                        "One Rayleigh tap: the same gain on every subcarrier.",
                        () -> new TappedDelayLine(List.of(new Tap(0, 0, 0)))),
                Extension.of(
                        ChannelModel.class,
                        "iid-rayleigh",
                        "Rayleigh fading, independent on each subcarrier.",
                        IndependentRayleigh::new),
                Extension.of(
                        ChannelModel.class,
                        "taps",
                        "Your own tap table, in the experiment or in a CSV file.",
                        OwnTaps.class,
                        OwnTaps::channel),
                Extension.of(
                        ChannelModel.class,
                        "measured",
                        "Each link draws a row of your measurements, scaled to a mean power of 1.",
                        Measurements.Options.class,
                        Measurements::of));
    }

    private static Extension<ChannelModel> profile(String name, String summary) {
        return Extension.of(ChannelModel.class, name, summary, () -> new TappedDelayLine(Profiles.taps(name, 0)));
    }

    private static Extension<ChannelModel> scaledProfile(String name, String summary) {
        return Extension.of(
                ChannelModel.class,
                name,
                summary,
                Scaled.class,
                options -> new TappedDelayLine(
                        Profiles.taps(name, options.delaySpread().value())));
    }
}
