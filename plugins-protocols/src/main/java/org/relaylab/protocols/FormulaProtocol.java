package org.relaylab.protocols;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.relaylab.api.ArrayColumn;
import org.relaylab.api.Formula;
import org.relaylab.api.Network;
import org.relaylab.api.Option;
import org.relaylab.api.PathRate;
import org.relaylab.api.Payer;
import org.relaylab.api.RateProtocol;
import org.relaylab.api.RelayPath;
import org.relaylab.api.Setup;
import org.relaylab.api.UpperRate;
import org.relaylab.formulas.RateFormula;

/** A protocol whose SNR or rate the experiment gives as a formula. */
final class FormulaProtocol implements RateProtocol {
    record Options(
            @Option(doc = "Names for numbers, quantities or formulas. Each may use those before it.", orElse = "{}")
            Map<String, String> where,

            @Option(doc = "A path's SNR, such as w + u*v/(1 + u + v).")
            Optional<String> snr,

            @Option(doc = "A path's rate in bits, before the ½ of two slots, in place of `snr`.")
            Optional<String> bits,

            @Option(doc = "A path's rate in nats, before the ½ of two slots, in place of `snr`.")
            Optional<String> nats,

            @Option(doc = "Names of a path's variables that run from 0 to 1.", orElse = "[]")
            List<String> shares,

            @Option(doc = "Names of a path's further powers, each with the node that pays.", orElse = "{}")
            Map<String, Payer> powers) {
        Options {
            if (Stream.of(snr, bits, nats).filter(Optional::isPresent).count() != 1) {
                throw new IllegalArgumentException(
                        "give exactly one of `snr`, `bits` and `nats`, such as `snr: w + u*v/(1 + u + v)`");
            }
        }
    }

    private final Formula formula;
    private final List<ArrayColumn> variables;
    private final RateFormula rate;

    FormulaProtocol(Options options) {
        Formula given = options.snr()
                .map(text -> Formula.of(Formula.Gives.SNR, text))
                .or(() -> options.bits().map(text -> Formula.of(Formula.Gives.BITS, text)))
                .orElseGet(() -> Formula.of(Formula.Gives.NATS, options.nats().orElseThrow()));
        for (Map.Entry<String, String> definition : options.where().entrySet()) {
            given = given.where(definition.getKey(), definition.getValue());
        }
        formula = given;
        variables = Stream.concat(
                        options.shares().stream().map(ArrayColumn::share),
                        options.powers().entrySet().stream()
                                .map(power -> ArrayColumn.power(power.getKey(), power.getValue())))
                .toList();
        rate = new RateFormula(formula, variables);
    }

    @Override
    public void check(Setup setup) {
        rate.check(setup);
        for (ArrayColumn variable : variables) {
            if (!rate.reads(variable.name())) {
                throw new IllegalArgumentException("`" + (variable.isShare() ? "shares" : "powers") + "` names "
                        + variable + ", but the rate does not depend on it. Use it in the formula, or remove it");
            }
        }
    }

    @Override
    public double rate(RelayPath path) {
        return on(path).at(path.withBestShares(this).point(variables));
    }

    @Override
    public PathRate on(Network network, int i, int j, int relay) {
        return rate.on(network, i, j, relay);
    }

    private PathRate on(RelayPath path) {
        return on(path.network(), path.firstSubcarrier(), path.secondSubcarrier(), path.relay());
    }

    @Override
    public Optional<UpperRate> upperRate() {
        return Optional.of((low, high) -> on(low).upper(low.point(variables), high.point(variables)));
    }

    @Override
    public List<ArrayColumn> variables() {
        return variables;
    }

    @Override
    public Optional<Formula> formula() {
        return Optional.of(formula);
    }
}
