package org.relaylab.cli;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.relaylab.api.Allocation;
import org.relaylab.api.ArrayColumn;
import org.relaylab.api.Feature;
import org.relaylab.api.Protocol;
import org.relaylab.core.experiment.ProblemSpec;
import org.relaylab.core.run.GivenNetworks;
import org.relaylab.formulas.RateFormula;
import org.relaylab.host.options.Binder;
import org.relaylab.host.options.PluginInstances;
import org.relaylab.host.options.Spec;

/** Tells Python what it needs to compute a protocol's rates in the user's own library. */
final class PythonProtocols {
    private PythonProtocols() {}

    static PythonReply describe(PythonCall call) {
        Spec spec = ProblemSpec.read(
                        call.problemKeys(call.carriedProblems()), call.host().get(Binder.class))
                .protocol();
        try (PluginInstances instances = new PluginInstances()) {
            return PluginInstances.starting(
                            List.of(spec),
                            spec.at(),
                            GivenNetworks.TIME_LIMIT,
                            () -> PluginInstances.asking(spec, () -> describe(instances.get(spec, Protocol.class))))
                    .with("name", spec.name());
        }
    }

    private static PythonReply describe(Protocol protocol) {
        List<ArrayColumn> lists = Stream.concat(Allocation.LISTS.stream(), protocol.variables().stream())
                .filter(list ->
                        protocol.sourceSendsInSecondSlot() || list.feature().orElse(null) != Feature.SECOND_SLOT)
                .toList();
        Stream<ArrayColumn> indices = lists.stream().filter(list -> list.kind() == ArrayColumn.Kind.INDEX);
        Stream<ArrayColumn> shares = lists.stream().filter(ArrayColumn::isShare);
        Stream<List<String>> powers = lists.stream()
                .flatMap(list -> list.payer().stream()
                        .map(payer ->
                                List.of(PythonReply.name(list), payer.name().toLowerCase(Locale.ROOT))));
        return new PythonReply()
                .with("steps", RateFormula.of(protocol).map(RateFormula::plain).orElse(List.of()))
                .with("indices", PythonNetworks.names(indices.toList()))
                .with("shares", PythonNetworks.names(shares.toList()))
                .with("powers", powers.toList());
    }
}
