package org.relaylab.protocols;

import java.util.List;
import org.relaylab.api.Extension;
import org.relaylab.api.Plugin;
import org.relaylab.api.Protocol;

/** Offers the relaying protocols. */
public final class ProtocolsPlugin implements Plugin {
    @Override
    public List<Extension<?>> extensions() {
        return List.of(
                Extension.of(
                        Protocol.class,
                        "af",
                        "Amplify-and-forward, combined with the direct link.",
                        AmplifyAndForward.Options.class,
                        AmplifyAndForward::new),
                Extension.of(
                        Protocol.class,
                        "af-high-snr",
                        "The high-SNR approximation of amplify-and-forward, which is never under it.",
                        HighSnrAmplifyAndForward::new),
                Extension.of(
                        Protocol.class,
                        "df",
                        "Selective decode-and-forward: a relay forwards only where that beats the direct link.",
                        DecodeAndForward::new),
                Extension.of(
                        Protocol.class,
                        "formula",
                        "Any protocol, from the formula of a path's SNR or rate.",
                        FormulaProtocol.Options.class,
                        FormulaProtocol::new),
                Extension.of(
                        Protocol.class,
                        "improved",
                        "Lets the source send fresh data in slot 2, wherever a path of another protocol has no relay.",
                        Improved.Options.class,
                        Improved::new),
                Extension.of(
                        Protocol.class,
                        "modulated",
                        "Gives a path the bits of the highest modulation level that its SNR reaches.",
                        Modulated.Options.class,
                        Modulated::new));
    }
}
