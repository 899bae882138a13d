package org.relaylab.host.options;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.relaylab.api.Component;
import org.relaylab.documents.BadInputException;
import org.relaylab.documents.Location;
import org.relaylab.documents.Node;
import org.relaylab.documents.io.PrivatePaths;
import org.relaylab.host.plugins.Faults;
import org.relaylab.host.plugins.Offer;

/** A plugin with its options, as one place in an experiment configures it. */
public final class Spec {
    private final String path;
    private final String name;
    private final Offer offer;
    private final Location at;
    private final Setting options;

    Spec(String path, String name, Offer offer, Location at, Setting options) {
        this.path = path;
        this.name = name;
        this.offer = offer;
        this.at = at;
        this.options = options;
    }

    /** Returns its dotted path, such as {@code allocators.mine.pairing}. */
    public String path() {
        return path;
    }

    /** Returns its name, qualified if the user qualified it. */
    public String name() {
        return name;
    }

    /** Returns the plugin. */
    public Offer offer() {
        return offer;
    }

    /** Returns where it was written. */
    public Location at() {
        return at;
    }

    /** Returns it as a map of its type and all its options. */
    public Node.Mapping asMap() {
        List<Node.Entry> entries =
                new ArrayList<>(Node.Mapping.empty(at).with("type", name).entries());
        entries.addAll(((Node.Mapping) options.effective()).entries());
        return new Node.Mapping(at, entries);
    }

    /** Returns it as an experiment writes it: a bare name if it has no options. */
    public Node effective() {
        return shortest(asMap());
    }

    /** Returns a plugin's map, or its bare name if the map holds nothing else. */
    public static Node shortest(Node.Mapping plugin) {
        return plugin.entries().size() == 1 ? plugin.entries().get(0).value() : plugin;
    }

    /** Returns text that changes when anything that its results depend on does: its JAR, its options or their files. */
    public String fingerprint() {
        String nested = options.parts().stream().map(Spec::fingerprint).collect(Collectors.joining(",", "[", "]"));
        return offer.kind().word() + " " + offer.name() + " " + offer.jar().sha256() + options.fingerprint() + nested;
    }

    /** Returns whether its options record has an option of this name. */
    public boolean hasOption(String option) {
        return OptionInfo.isAmong(option, offer.extension().options());
    }

    /** Returns the plugins that its own options hold. */
    public List<Spec> parts() {
        return options.parts();
    }

    /** Returns it and every plugin inside its options. */
    public Stream<Spec> withParts() {
        return Stream.concat(Stream.of(this), options.parts().stream().flatMap(Spec::withParts));
    }

    /** Returns the files that its own options name. */
    public List<Path> files() {
        return options.files();
    }

    /** Says what went wrong in it: which plugins of which JARs, the cause, and the plugin's own line. */
    public String describe(Throwable fault) {
        return describe(fault, List.of(this));
    }

    /** Says what went wrong in one of several plugins that work together; the first leads. */
    public static String describe(Throwable fault, List<Spec> specs) {
        List<Offer> added = specs.stream()
                .flatMap(Spec::withParts)
                .map(Spec::offer)
                .filter(offer -> !offer.jar().isBundled())
                .distinct()
                .toList();
        List<Offer> suspects = added.isEmpty() ? List.of(specs.get(0).offer()) : added;
        String cause = added.isEmpty() ? Faults.cause(fault) : Faults.causeInAddedPlugin(fault);
        // The text is stored with the trials, and shared with them.
        Stream<Path> folders = specs.stream()
                .flatMap(Spec::withParts)
                .flatMap(spec -> spec.files().stream())
                .map(file -> file.resolveSibling(""));
        return suspects.stream().map(Offer::describe).collect(Collectors.joining(" or "))
                + ": " + PrivatePaths.shorten(cause, folders)
                + Faults.atLine(fault, suspects.stream().map(Offer::jar).toList());
    }

    /** Returns the mistake for what it threw while being made or checked. A refusal is the user's; the rest, its own. */
    BadInputException refusal(Throwable thrown) {
        return refusal(thrown, offer, name, at, (Node.Mapping) options.effective());
    }

    static BadInputException refusal(Throwable thrown, Offer offer, String name, Location at, Node.Mapping options) {
        Throwable trouble = Faults.unwrap(thrown);
        if (trouble instanceof BadInputException bad) {
            return bad;
        }
        String what = offer.kind().word() + " '" + name + "'";
        String message = trouble.getMessage();
        if (trouble instanceof IllegalArgumentException && message != null) {
            Location place = options.entries().stream()
                    .flatMap(Spec::withMembers)
                    .filter(entry -> message.startsWith(entry.key()) || message.contains("`" + entry.key() + "`"))
                    .min(Comparator.comparingInt(entry -> message.indexOf("`" + entry.key() + "`")))
                    .map(Node.Entry::at)
                    .orElse(at);
            return place.mistake(what + ": " + message).because(trouble);
        }
        return at.mistake(what + " in " + offer.jar().fileName() + " cannot be started: " + Faults.cause(trouble)
                        + Faults.atLine(trouble, List.of(offer.jar())))
                .because(trouble);
    }

    /** Returns an option, and before it those of its map, each under its dotted key. */
    private static Stream<Node.Entry> withMembers(Node.Entry option) {
        List<Node.Entry> members = option.value() instanceof Node.Mapping map ? map.entries() : List.of();
        return Stream.concat(
                members.stream()
                        .map(member -> new Node.Entry(member.at(), option.key() + "." + member.key(), member.value())),
                Stream.of(option));
    }

    Component create(Function<Spec, Component> parts) {
        return offer.extension().create((Record) options.maker().apply(parts));
    }
}
