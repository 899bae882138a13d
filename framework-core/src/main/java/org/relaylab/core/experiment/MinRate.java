package org.relaylab.core.experiment;

import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import org.relaylab.api.units.SpectralEfficiency;
import org.relaylab.documents.Mistakes;
import org.relaylab.documents.Node;
import org.relaylab.documents.Values;
import org.relaylab.documents.text.Digits;
import org.relaylab.files.text.Dimension;
import org.relaylab.files.text.Quantity;
import org.relaylab.model.networks.SizeLimits;

/**
 * The key {@code minRate}: one least rate for all users, or a list with one for each.
 *
 * @param rates in bit/s/Hz
 * @param effective it as an experiment writes it
 */
public record MinRate(List<Double> rates, Node effective) {
    static MinRate read(Node node) {
        if (node.items().isEmpty() || node.items().size() > SizeLimits.USERS) {
            throw node.at()
                    .mistake("`minRate` lists " + Digits.count(node.items().size(), "rate")
                            + ". Give one for each user, or a single value with no brackets for all");
        }
        List<Quantity> rates = Mistakes.readEach(node.items(), item -> {
            Quantity rate = Values.quantity(item, Dimension.SPECTRAL_EFFICIENCY);
            item.at().blame(() -> new SpectralEfficiency(rate.si()));
            return rate;
        });
        List<Node> written = rates.stream()
                .<Node>map(rate -> new Node.Scalar(node.at(), rate.toString()))
                .toList();
        return new MinRate(
                rates.stream().map(Quantity::si).toList(),
                node instanceof Node.Sequence ? new Node.Sequence(node.at(), written) : written.get(0));
    }

    /** Returns each user's least rate, or refuses a list of another length. */
    List<Double> ofUsers(int users) {
        if (!(effective instanceof Node.Sequence)) {
            return Collections.nCopies(users, rates.get(0));
        }
        if (rates.size() != users) {
            throw effective
                    .at()
                    .mistake("`minRate` lists " + Digits.count(rates.size(), "rate") + ", but the network has "
                            + Digits.count(users, "user")
                            + ". Give one for each user, or a single value with no brackets for all");
        }
        return rates;
    }

    String fingerprint() {
        String all = rates.stream().map(Digits::full).collect(Collectors.joining(","));
        return effective instanceof Node.Sequence ? "[" + all + "]" : all;
    }
}
