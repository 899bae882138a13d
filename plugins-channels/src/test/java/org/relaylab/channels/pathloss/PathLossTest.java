package org.relaylab.channels.pathloss;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.relaylab.channels.Average.assertMean;
import static org.relaylab.channels.RecordingSetup.warningsOf;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.relaylab.api.Link;
import org.relaylab.api.PathLoss;
import org.relaylab.api.units.Decibels;
import org.relaylab.api.units.Hertz;
import org.relaylab.api.units.Metres;
import org.relaylab.model.trial.RadioLink;
import org.relaylab.model.trial.Streams;

class PathLossTest {
    private static final Streams ANY = new Streams(1, 0);

    private static double lossDb(PathLoss model, double metres, Streams trial) {
        return -10
                * Math.log10(model.gain(
                        new RadioLink(Link.Hop.DIRECT, new Metres(metres), 1, new Hertz(1)), trial.open("path loss")));
    }

    private static Erceg erceg(
            Erceg.Terrain terrain, double gigahertz, double base, double receiver, double shadowing) {
        return new Erceg(new Erceg.Options(
                terrain, new Hertz(gigahertz * 1e9), new Metres(base), new Metres(receiver), new Decibels(shadowing)));
    }

    @Test
    void thePowerLawCountsFromOneMetre() {
        assertThat(lossDb(new PowerLaw(new PowerLaw.Options(3.5, new Decibels(0), new Metres(1))), 1000, ANY))
                .isCloseTo(105, within(1e-9));
    }

    @Test
    void thePowerLawHasNoLossAtItsReference() {
        PathLoss model = new PowerLaw(new PowerLaw.Options(3, new Decibels(0), new Metres(2000)));
        assertThat(lossDb(model, 2000, ANY)).isCloseTo(0, within(1e-12));
        assertThat(lossDb(model, 1000, ANY)).isCloseTo(-9.0309, within(1e-4)); // Half the way: 8 times the power.
        assertThatThrownBy(() -> new PowerLaw.Options(3, new Decibels(0), new Metres(0)))
                .hasMessageContaining("reference is 0.0 m");
    }

    @ParameterizedTest
    @CsvSource({"SOURCE_RELAY, 100", "RELAY_DESTINATION, 1", "DIRECT, 0.1"})
    void aFixedGainDependsOnTheHopAlone(Link.Hop hop, double gain) {
        PathLoss model = new FixedGains(
                new FixedGains.Options(new Decibels(20), new Decibels(0), new Decibels(-10), new Decibels(0)));
        for (double metres : new double[] {1, 5000}) {
            assertThat(model.gain(new RadioLink(hop, new Metres(metres), 1, new Hertz(1)), ANY.open("path loss")))
                    .isCloseTo(gain, within(1e-12));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "A, 1.9, 30, 2, 1000, 125.839", // 78.023 + 47.950 − 0.134
        "B, 3.5, 50, 6, 2000, 131.897", // 83.329 + 52.262 + 1.458 − 5.153
        "C, 2.5, 15, 10, 500, 100.967", // 80.407 + 33.958 + 0.581 − 13.979
        "C, 1.9, 30, 10, 50, 72.002" // Free space: 78.023 − 6.021
    })
    void ercegMatchesItsFormulaInDecibels(
            Erceg.Terrain terrain, double gigahertz, double base, double receiver, double metres, double loss) {
        assertThat(lossDb(erceg(terrain, gigahertz, base, receiver, 0), metres, ANY))
                .isCloseTo(loss, within(0.001));
    }

    @Test
    void shadowingIsNormalInDecibelsAroundTheMedianLoss() {
        PathLoss powerLaw = new PowerLaw(new PowerLaw.Options(3.5, new Decibels(8), new Metres(1)));
        assertMean(105, 20_000, trial -> lossDb(powerLaw, 1000, trial));
        assertMean(64, 20_000, trial -> Math.pow(lossDb(powerLaw, 1000, trial) - 105, 2));
        PathLoss erceg = erceg(Erceg.Terrain.A, 1.9, 30, 2, 10);
        assertMean(100, 20_000, trial -> Math.pow(lossDb(erceg, 1000, trial) - 125.839, 2));
    }

    @Test
    void ercegWarnsOutsideItsRangeAndRefusesNonsense() {
        assertThat(warningsOf(erceg(Erceg.Terrain.A, 1.9, 30, 2, 0), 8, 32)).isEmpty();
        assertThat(warningsOf(erceg(Erceg.Terrain.A, 0.0019, 30, 2, 0), 8, 32))
                .singleElement()
                .asString()
                .contains("frequency");
        assertThatThrownBy(() -> erceg(Erceg.Terrain.A, 1.9, 30_000, 2, 0)).hasMessageContaining("baseHeight");
        assertThatThrownBy(() -> erceg(Erceg.Terrain.A, 1.9, 30, 0, 0)).hasMessageContaining("above 0");
        assertThatThrownBy(() -> erceg(Erceg.Terrain.A, 1.9, 30, 2, -8)).hasMessageContaining("standard deviation");
    }
}
