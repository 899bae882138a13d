package org.relaylab.api;

/** A protocol that gives a path's rate in place of its SNR, such as a secrecy rate. Only {@link #rate} is required. */
public interface RateProtocol extends Protocol {
    @Override
    double rate(RelayPath path);

    /** Returns the SNR at which a plain channel has this rate. */
    @Override
    default double snr(RelayPath path) {
        return StrictMath.expm1(rate(path));
    }
}
