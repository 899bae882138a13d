package org.relaylab.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.relaylab.api.Allocation;
import org.relaylab.api.ArrayColumn;
import org.relaylab.api.Outcome;
import org.relaylab.api.Problem;
import org.relaylab.api.RelayPath;
import org.relaylab.documents.text.Digits;
import org.relaylab.results.summary.TextTable;

/** One allocation, path by path. What the source sends in slot 2 has a row of its own, so the rates add up. */
final class PathTable {
    private final Problem problem;
    private final TextTable table;

    private PathTable(Problem problem) {
        this.problem = problem;
        table = new TextTable(
                0,
                cells(
                        "user",
                        variable -> variable + (variable.isShare() ? "" : " [mW]"),
                        List.of(
                                "slot 1",
                                "slot 2",
                                "relay",
                                "source [mW]",
                                "relay [mW]",
                                "SNR [dB]",
                                "rate [bit/s/Hz]")));
    }

    static String of(Outcome outcome) {
        PathTable paths = new PathTable(outcome.problem());
        for (int i = 0; i < outcome.allocation().subcarriers(); i++) {
            paths.add(outcome.allocation(), i);
        }
        List<String> lines = OutcomeLines.of(outcome);
        return paths.table + (lines.isEmpty() ? "" : lines.stream().collect(Collectors.joining("\n", "\n", "\n")));
    }

    private void add(Allocation allocation, int i) {
        int j = allocation.pairing(i);
        boolean sendsAgain = allocation.secondPower(i) > 0;
        addRow(
                Integer.toString(i),
                sendsAgain ? "-" : Integer.toString(j),
                allocation.relay(i),
                allocation.user(i),
                RelayPath.of(problem.network(), allocation, i));
        if (sendsAgain) {
            int user = allocation.secondUser(i);
            addRow(
                    "-",
                    Integer.toString(j),
                    Allocation.NO_RELAY,
                    user,
                    RelayPath.of(
                            problem.network().user(user), j, j, Allocation.NO_RELAY, allocation.secondPower(i), 0));
        }
    }

    private void addRow(String first, String second, int relay, int user, RelayPath path) {
        double snr = problem.protocol().snr(path);
        double rate = problem.protocol().rate(path) / (2 * problem.network().subcarriers() * StrictMath.log(2));
        table.add(cells(
                path.sourcePower() > 0 ? Integer.toString(user) : "-",
                variable -> Digits.rounded((variable.isShare() ? 1 : 1e3) * path.get(variable), 4),
                List.of(
                        first,
                        second,
                        relay == Allocation.NO_RELAY ? "-" : Integer.toString(relay),
                        Digits.rounded(1e3 * path.sourcePower(), 4),
                        Digits.rounded(1e3 * path.relayPower(), 4),
                        snr > 0 ? String.format(Locale.ROOT, "%.1f", 10 * StrictMath.log10(snr)) : "off",
                        Digits.rounded(rate, 4))));
    }

    /** Puts the user's cell behind the relay's, if there are several users, and the variables' behind the powers. */
    private List<String> cells(String user, Function<ArrayColumn, String> ofVariable, List<String> cells) {
        List<String> row = new ArrayList<>(cells);
        row.addAll(5, problem.protocol().variables().stream().map(ofVariable).toList());
        if (problem.network().users() > 1) {
            row.add(3, user);
        }
        return row;
    }
}
