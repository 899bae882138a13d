package org.relaylab.contracts;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.relaylab.api.Component;
import org.relaylab.api.Feature;
import org.relaylab.api.Setup;
import org.relaylab.api.units.Seconds;
import org.relaylab.documents.BadInputException;
import org.relaylab.documents.text.Digits;
import org.relaylab.host.options.PluginInstances;
import org.relaylab.host.options.Spec;
import org.relaylab.host.plugins.Faults;
import org.relaylab.host.plugins.Kind;
import org.relaylab.host.plugins.PluginJar;
import org.relaylab.model.trial.ContractViolationException;
import org.relaylab.model.trial.DeclaredFeatures;
import org.relaylab.model.trial.TimeLimitException;
import org.relaylab.model.trial.Watchdog;

/**
 * Puts one plugin through its contract's cases, up to the first failure. Besides each case's own rules, a new instance
 * must answer as the first one did, and as one that has already been through other trials.
 */
final class ContractRunner {
    private static final int LAST_TRIAL = Networks.TRIALS - 1;
    private static final Set<Kind> DECLARING =
            Set.of(Kind.ALLOCATOR, Kind.SELECTION, Kind.PAIRING, Kind.POWER, Kind.BOUND, Kind.METRIC);

    private final Spec plugin;
    private final FailureRecorder failureRecorder;
    private final Seconds timeLimit;
    private int trial;

    ContractRunner(Spec plugin, FailureRecorder failureRecorder, Seconds timeLimit) {
        this.timeLimit = timeLimit;
        this.plugin = plugin;
        this.failureRecorder = failureRecorder;
    }

    CheckResult of(List<ContractCase> cases) {
        if (cases.isEmpty()) {
            return CheckResult.skipped(
                    "it does not declare the feature that this protocol adds, and so is never used under it");
        }
        List<String> refusals = new ArrayList<>();
        for (ContractCase contractCase : cases) {
            try {
                trial = 0;
                refusal(contractCase).ifPresentOrElse(refusals::add, () -> runContract(contractCase));
            } catch (BadInputException unmade) {
                return CheckResult.failed(Faults.cause(unmade), unmade);
            } catch (RuntimeException | Error fault) {
                return CheckResult.failed(
                        describe(fault) + "\nGiven " + contractCase.describe(trial) + "." + claim(contractCase)
                                + failureRecorder.keep(plugin, contractCase, trial),
                        fault);
            }
        }
        if (refusals.size() == cases.size()) {
            return CheckResult.skipped("it refuses every set-up that is tried: " + refusals.get(0));
        }
        return CheckResult.passed(Digits.count(cases.size() - refusals.size(), "case")
                + (refusals.isEmpty() ? "" : "; it refuses " + refusals.size() + " more"));
    }

    /** Tells the author of a plugin that knows only the paper's problem why it met another. */
    private String claim(ContractCase contractCase) {
        Set<Feature> features = contractCase.problemSet().variant().features();
        return features.isEmpty() || !DECLARING.contains(plugin.offer().kind())
                ? ""
                : "\nIt meets this problem because its understands() lists " + features + ".";
    }

    /** A plugin may refuse a set-up in {@code check}. It may not fail to be made. */
    private Optional<String> refusal(ContractCase contractCase) {
        try (PluginInstances instances = new PluginInstances()) {
            return Watchdog.call(
                    timeLimit,
                    () -> refusal(
                            instances,
                            contractCase.spec(),
                            contractCase.problemSet().setup(contractCase.frames())));
        }
    }

    private static Optional<String> refusal(PluginInstances instances, Spec spec, Setup setup) {
        Component instance = instances.get(spec, Component.class);
        try {
            instance.check(setup);
            DeclaredFeatures.require(spec.offer().kind().type(), instance, setup.features());
        } catch (IllegalArgumentException refusal) {
            return Optional.of(String.valueOf(refusal.getMessage()));
        }
        return spec.parts().stream()
                .flatMap(part -> refusal(instances, part, instance.innerSetup(setup)).stream())
                .findFirst();
    }

    private void runContract(ContractCase contractCase) {
        List<String> inARow = answers(contractCase, 0, LAST_TRIAL);
        if (!answers(contractCase, 0, 0).get(0).equals(inARow.get(0))) {
            throw new ContractViolationException("is not repeatable: a new instance answers the same input differently."
                    + " Take random numbers only from the Draws that it is given, and keep nothing in static fields");
        }
        if (!answers(contractCase, LAST_TRIAL, LAST_TRIAL).get(0).equals(inARow.get(LAST_TRIAL))) {
            throw new ContractViolationException(
                    "keeps state between trials: it answers differently after others than on its own."
                            + " Reset its fields at each call, and take random numbers only from the Draws that it is given");
        }
    }

    /** Returns the answers of one new instance. */
    private List<String> answers(ContractCase contractCase, int first, int last) {
        List<String> answers = new ArrayList<>();
        try (PluginInstances instances = new PluginInstances()) {
            for (int next = first; next <= last; next++) {
                trial = next;
                answers.add(Watchdog.call(
                        timeLimit,
                        () -> contractCase.task().answer(instances.get(contractCase.spec(), Component.class), trial)));
            }
        }
        return answers;
    }

    private String describe(Throwable fault) {
        String cause = fault instanceof TimeLimitException
                ? "gave no answer in " + Digits.full(timeLimit.value())
                        + " s. Look for a loop without end, or refuse a size that is too large in check(Setup)"
                : Faults.cause(fault);
        PluginJar jar = plugin.offer().jar();
        boolean inPlugin =
                Stream.of(Faults.unwrap(fault).getStackTrace()).anyMatch(frame -> jar.owns(frame.getClassName()));
        return inPlugin ? cause + Faults.atLine(fault, List.of(jar)) : cause;
    }
}
