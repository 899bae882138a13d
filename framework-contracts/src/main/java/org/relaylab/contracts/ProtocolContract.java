package org.relaylab.contracts;

import static org.relaylab.model.trial.ContractViolationException.requireAnswer;

import java.util.Optional;
import java.util.stream.Stream;
import org.relaylab.api.Budget;
import org.relaylab.api.Network;
import org.relaylab.api.PricedForm;
import org.relaylab.api.Protocol;
import org.relaylab.api.RelayPath;
import org.relaylab.formulas.RateFormula;
import org.relaylab.host.options.Spec;
import org.relaylab.model.trial.ContractViolationException;
import org.relaylab.model.trial.RateProbe;
import org.relaylab.model.trial.Route;

/** A protocol must give a sound SNR on every path, which bears out all else that it states: a priced form, upper rates or a formula. */
final class ProtocolContract {
    private static final double[] WATTS = {0, 1e-9, 1e-3, 1, 1e3};

    private ProtocolContract() {}

    static Stream<ContractCase> cases(Spec spec, BundledPlugins bundled) {
        // A path's gains are all that matter here, so one budget and small networks will do.
        Budget usual = Networks.ordinary(1, 1).budget();
        return Networks.awkward().stream()
                .filter(networks ->
                        networks.subcarriers() <= 4 && networks.budget().source() == usual.source())
                .map(bundled::problemSet)
                .map(problemSet -> ContractCase.on(
                        "a network with " + problemSet.networks().name(), spec, problemSet, (instance, trial) -> {
                            Protocol protocol = (Protocol) instance;
                            Network network = problemSet.networks().draw(trial);
                            String snrs = snrs(protocol, network);
                            probe(protocol, network, usual.source());
                            probe(protocol, network, WATTS[WATTS.length - 1]);
                            return snrs + pricedForm(protocol, network, false) + pricedForm(protocol, network, true);
                        }));
    }

    private static String snrs(Protocol protocol, Network network) {
        StringBuilder answers = new StringBuilder();
        for (Route route : Route.allOf(network)) {
            for (double source : WATTS) {
                for (double relay : route.isDirect() ? new double[1] : WATTS) {
                    RelayPath path = route.at(source, relay);
                    answers.append(requireSound("an SNR", protocol.snr(path), route, path));
                    answers.append(requireSound("a rate", protocol.rate(path), route, path));
                }
            }
        }
        return answers.toString();
    }

    private static void probe(Protocol protocol, Network network, double watts) {
        RateProbe probe = new RateProbe(protocol);
        try {
            probe.require(network, Budget.total(watts));
            RateFormula.of(protocol)
                    .ifPresent(formula -> probe.require(network, Budget.total(watts), formula::on, "formula()"));
        } catch (IllegalArgumentException fault) {
            throw new ContractViolationException(
                    String.valueOf(fault.getMessage()).replaceFirst("^it ", ""));
        }
    }

    private static double requireSound(String what, double value, Route route, RelayPath path) {
        boolean silent = path.sourcePower() == 0 && path.relayPower() == 0;
        if (silent ? value != 0 : !(value >= 0 && Double.isFinite(value))) {
            throw new ContractViolationException(
                    "gives " + what + " of " + value + " to " + route + " at " + path.sourcePower()
                            + " W and " + path.relayPower()
                            + " W. It must be finite and 0 or more, and 0 with no power; look for a 0/0");
        }
        return value;
    }

    private static String pricedForm(Protocol protocol, Network network, boolean exact) {
        Optional<PricedForm> form = requireAnswer(
                exact ? protocol.exactPricedForm() : protocol.pricedForm(),
                exact ? "exactPricedForm" : "pricedForm",
                "Optional.empty()");
        return form.map(present -> new PricedFormContract(protocol, present, exact).answers(network))
                .orElse("");
    }
}
