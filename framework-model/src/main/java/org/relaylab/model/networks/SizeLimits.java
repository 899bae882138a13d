package org.relaylab.model.networks;

/** The largest network and study that are accepted. */
public final class SizeLimits {
    public static final int RELAYS = 256;
    public static final int SUBCARRIERS = 4096;
    public static final int USERS = 256;
    public static final int LISTENERS = 256;
    public static final int LIMITS = 256;
    public static final int SWEEP_POINTS = 10_000;
    public static final long TRIALS = 1_000_000_000;

    private SizeLimits() {}
}
