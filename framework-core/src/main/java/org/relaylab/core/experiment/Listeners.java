package org.relaylab.core.experiment;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.relaylab.api.Layout;
import org.relaylab.api.Position;
import org.relaylab.documents.Mistakes;
import org.relaylab.documents.Node;
import org.relaylab.documents.Values;
import org.relaylab.documents.text.Digits;
import org.relaylab.files.text.Dimension;
import org.relaylab.files.text.Quantity;
import org.relaylab.files.text.TypedText;
import org.relaylab.model.networks.SizeLimits;
import org.relaylab.model.trial.ContractViolationException;
import org.relaylab.model.trial.Listener;

/**
 * The key {@code listeners}: each name with its position.
 *
 * @param effective it as an experiment writes it, with an entry for each listener in turn
 */
public record Listeners(List<Listener> all, Node.Mapping effective) {
    private static final String EXAMPLE = "{primary: [900 m, 1.2 km]}";
    private static final int LONGEST_NAME = 200;

    static Listeners read(Node node) {
        Node.Mapping given = Values.mapping(node, "`listeners`", EXAMPLE);
        if (given.entries().size() > SizeLimits.LISTENERS) {
            throw node.at()
                    .mistake("`listeners` has more than " + SizeLimits.LISTENERS + ", which is the limit. Use fewer");
        }
        Set<String> names = new HashSet<>();
        List<Listener> all = new ArrayList<>();
        List<Node.Entry> effective = Mistakes.readEach(given.entries(), entry -> {
            String name = name(entry);
            // A dotted path finds a key in any spelling, so it could not tell such names apart.
            if (!names.add(TypedText.fold(name))) {
                throw entry.at()
                        .mistake("two listeners have the name '" + name
                                + "', apart from letter case and hyphens. Give each its own");
            }
            List<Quantity> position = position(name, entry.value());
            all.add(new Listener(
                    name,
                    entry.at()
                            .blame(() -> Position.of(
                                    position.get(0).si(), position.get(1).si()))));
            return new Node.Entry(
                    entry.at(),
                    name,
                    new Node.Sequence(
                            entry.at(),
                            position.stream()
                                    .<Node>map(length -> new Node.Scalar(entry.at(), length.toString()))
                                    .toList()));
        });
        return new Listeners(List.copyOf(all), new Node.Mapping(node.at(), effective));
    }

    private static String name(Node.Entry entry) {
        String name = entry.key().strip();
        if (name.isEmpty() || name.length() > LONGEST_NAME || name.chars().anyMatch(Character::isISOControl)) {
            throw entry.at()
                    .mistake("a listener's name is one line of 1 to " + LONGEST_NAME + " characters. Write it like "
                            + EXAMPLE);
        }
        return name;
    }

    private static List<Quantity> position(String name, Node value) {
        if (value.items().size() != 2) {
            throw value.at()
                    .mistake("the listener '" + name + "' needs a position: a list of x and y. Write it like "
                            + EXAMPLE);
        }
        return Mistakes.readEach(value.items(), item -> Values.quantity(item, Dimension.LENGTH));
    }

    List<String> names() {
        return all.stream().map(Listener::name).toList();
    }

    /** Refuses, at its line, each listener that stands on a sender of this layout. */
    void requireApartFrom(Layout layout) {
        Mistakes mistakes = new Mistakes();
        for (int index = 0; index < all.size(); index++) {
            try {
                all.get(index).requireApartFrom(layout);
            } catch (ContractViolationException e) {
                mistakes.add(effective.entries().get(index).at().mistake(String.valueOf(e.getMessage())));
            }
        }
        mistakes.throwIfAny();
    }

    /** Returns text that is empty if there is no listener. */
    String fingerprint() {
        return all.stream()
                .map(each -> " listener " + each.name().length() + ":" + each.name() + " "
                        + Digits.full(each.position().x()) + " "
                        + Digits.full(each.position().y()))
                .collect(Collectors.joining());
    }
}
