package org.relaylab.protocols;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.relaylab.api.units.Decibels;

/** The bundled tables of levels. */
enum ModulationTable {
    /**
     * BPSK at the SNR that it needs, and square QAM with 2, 4, 6 and 8 bits at Γ·(2^bits − 1), with the usual gap
     * Γ = −ln(5·BER)/1.5. At a high BER that gap is too small, and a level then gets the SNR that it needs.
     */
    QAM,

    /**
     * The efficiencies of 3GPP TS 38.214, table 5.2.2.1-2. The standard gives no SNRs: these are a common convention for
     * a block error rate of 10%.
     */
    CQI;

    private static final double USUAL_BER = 1e-3;

    /** Here the gap's formula gives 0. */
    private static final double LARGEST_BER = 0.2;

    private static final double[] CQI_BITS = {
        0.1523, 0.2344, 0.3770, 0.6016, 0.8770, 1.1758, 1.4766, 1.9141, 2.4063, 2.7305, 3.3223, 3.9023, 4.5234, 5.1152,
        5.5547
    };

    private static final double[] CQI_DECIBELS = {
        -6.7, -4.7, -2.3, 0.2, 2.4, 4.3, 5.9, 8.1, 10.3, 11.7, 14.1, 16.3, 18.7, 21.0, 22.7
    };

    List<ModulationLevel> levels(Optional<Double> ber) {
        return this == QAM
                ? qam(ber.orElse(USUAL_BER))
                : IntStream.range(0, CQI_BITS.length)
                        .mapToObj(at -> new ModulationLevel(new Decibels(CQI_DECIBELS[at]), CQI_BITS[at]))
                        .toList();
    }

    private static List<ModulationLevel> qam(double ber) {
        if (!(ber > 0 && ber < LARGEST_BER)) {
            throw new IllegalArgumentException("ber is " + ber + ". Give one above 0 and under 0.2, such as 1e-3");
        }
        double gap = -StrictMath.log(5 * ber) / 1.5;
        return IntStream.of(1, 2, 4, 6, 8)
                .mapToObj(bits -> {
                    double usual = bits == 1 ? 0 : gap * ((1 << bits) - 1);
                    double snr = Math.max(usual, BitErrorRate.leastSnr(bits, ber));
                    return new ModulationLevel(new Decibels(10 * StrictMath.log10(snr)), bits);
                })
                .toList();
    }
}
