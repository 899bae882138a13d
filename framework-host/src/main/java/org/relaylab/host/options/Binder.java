package org.relaylab.host.options;

import jakarta.inject.Inject;
import java.lang.reflect.Constructor;
import java.lang.reflect.Type;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.relaylab.api.Command;
import org.relaylab.api.Completion;
import org.relaylab.documents.BadInputException;
import org.relaylab.documents.Documents;
import org.relaylab.documents.Limits;
import org.relaylab.documents.Location;
import org.relaylab.documents.Mistakes;
import org.relaylab.documents.Node;
import org.relaylab.documents.Values;
import org.relaylab.host.plugins.Catalog;
import org.relaylab.host.plugins.Kind;
import org.relaylab.host.plugins.Offer;
import org.relaylab.model.networks.SizeLimits;

/** Reads a plugin as the user wrote it: finds it, checks its options against their record, and fills in defaults. */
public final class Binder {
    private static final Map<String, Node> DEFAULTS = new ConcurrentHashMap<>();

    /** The host's keys that came after the first release. A plugin with an option of such a name keeps it. */
    private static final List<String> YIELDING_KEYS = List.of("objective");

    private final Catalog catalog;
    private final InputFiles files;

    /** The plugin whose options are being read, and how deep it lies inside others. */
    private record Owner(Offer offer, String name, int depth) {}

    /** Makes a binder. */
    @Inject
    public Binder(Catalog catalog, InputFiles files) {
        this.catalog = catalog;
        this.files = files;
    }

    /**
     * Reads a bare name, or a map with {@code type} and options.
     *
     * @param path its dotted path, which no other plugin of the same sweep point has
     * @param hostKeys keys that the caller reads itself, such as {@code label}
     */
    public Spec plugin(Node node, Kind kind, String path, String... hostKeys) {
        return plugin(node, kind, path, List.of(hostKeys), 0);
    }

    /** Reads a plugin from text that has no file, such as a command-line option's. Messages name it by its path. */
    public Spec plugin(String text, Kind kind, String path) {
        return plugin(Documents.value(text, Location.of(path)), kind, path);
    }

    /** Returns a plugin as a map, whichever way it was written. */
    public static Node.Mapping asMap(Node plugin) {
        return plugin instanceof Node.Mapping mapping
                ? mapping
                : Node.Mapping.empty(plugin.at()).with("type", plugin);
    }

    private Spec plugin(Node node, Kind kind, String path, List<String> hostKeys, int depth) {
        if (depth > Limits.NESTING) {
            throw node.at()
                    .mistake(
                            "plugins hold each other without end: a default leads back to its own plugin. Give that option a value");
        }
        Node.Mapping mapping = asMap(node);
        Node type = mapping.get("type")
                .orElseThrow(() -> node.at()
                        .mistake("this " + kind.word()
                                + " has no `type`. Write its name alone, or {type: NAME, option: value}"));
        String typed = Values.text(type);
        Offer offer = catalog.find(kind, typed, type.at());
        Owner owner = new Owner(offer, typed.contains("/") ? offer.qualifiedName() : offer.name(), depth);
        List<String> otherKeys = Stream.concat(Stream.of("type"), hostKeys.stream())
                .filter(key -> !(YIELDING_KEYS.contains(key)
                        && OptionInfo.isAmong(key, offer.extension().options())))
                .toList();
        return new Spec(
                path,
                owner.name(),
                offer,
                node.at(),
                options(mapping, offer.extension().options(), path, owner, otherKeys));
    }

    private Setting options(Node.Mapping given, Class<?> type, String path, Owner owner, List<String> otherKeys) {
        List<OptionInfo> options = OptionInfo.of(type);
        String what = otherKeys.isEmpty() ? path : owner.offer().kind().word() + " '" + owner.name() + "'";
        Mistakes mistakes = new Mistakes();
        mistakes.check(() -> Values.requireKeys(
                given,
                what,
                Stream.concat(otherKeys.stream(), options.stream().map(OptionInfo::name))
                        .toList()));
        List<Setting> members = new ArrayList<>();
        List<Node.Entry> effective = new ArrayList<>();
        for (OptionInfo option : options) {
            if (otherKeys.contains(option.name())) {
                throw faultyRecord(given, owner, "the option name '" + option.name() + "' is the host's");
            }
            Optional<Node> written = given.get(option.name())
                    .map(node -> withDefaultType(node, option))
                    .or(() -> byDefault(option, given.at()));
            if (written.isPresent()) {
                mistakes.read(() ->
                                value(written.get(), option.type(), option.name(), path + "." + option.name(), owner))
                        .ifPresent(setting -> {
                            members.add(setting);
                            effective.add(new Node.Entry(written.get().at(), option.name(), setting.effective()));
                        });
            } else if (option.isRequired()) {
                mistakes.add(given.at()
                        .mistake(what + " needs the option `" + option.name() + "`: " + option.describeType() + ". "
                                + option.doc()));
            } else {
                members.add(Setting.constant(given, "", Optional.empty()));
            }
        }
        mistakes.throwIfAny();
        Node.Mapping filled = new Node.Mapping(given.at(), List.copyOf(effective));
        Setting setting = Setting.of(filled, members, values -> construct(type, values, owner, filled));
        if (setting.parts().isEmpty() && owner.offer().jar().isBundled()) {
            // The record's own checks need no plugin, so they can be reported with the file's other mistakes.
            // An added plugin's code may hang, so it waits until the plugin is made, under a time limit.
            var unused = setting.maker().apply(part -> {
                throw new IllegalStateException("it has no parts");
            });
        }
        return setting;
    }

    /** Returns a plugin that was written with options but no type as the default plugin with those options. */
    public static Node withDefaultType(Node plugin, Node fallback) {
        return plugin instanceof Node.Mapping mapping && mapping.get("type").isEmpty()
                ? mapping.with("type", asMap(fallback).get("type").orElse(fallback))
                : plugin;
    }

    private static Node withDefaultType(Node value, OptionInfo option) {
        return Kind.of(OptionInfo.raw(option.type()))
                .flatMap(kind -> byDefault(option, value.at()))
                .map(fallback -> withDefaultType(value, fallback))
                .orElse(value);
    }

    private static Optional<Node> byDefault(OptionInfo option, Location at) {
        return option.orElse().isEmpty()
                ? Optional.empty()
                : Optional.of(DEFAULTS.computeIfAbsent(option.orElse(), text -> Documents.value(text, at))
                        .movedTo(at));
    }

    private Setting value(Node node, Type type, String name, String path, Owner owner) {
        Class<?> raw = OptionInfo.raw(type);
        Optional<ScalarType> scalar = ScalarType.of(raw);
        Optional<Kind> kind = Kind.of(raw);
        if (scalar.isPresent()) {
            return scalar.get().reader().apply(node, name);
        } else if (kind.isPresent()) {
            Spec part = plugin(node, kind.get(), path, List.of(), owner.depth() + 1);
            return new Setting(part.effective(), "plugin", List.of(part), List.of(), parts -> parts.apply(part));
        } else if (raw == Path.class) {
            return files.file(node);
        } else if (raw == Command.class) {
            return files.command(node);
        } else if (raw == Completion.class && node instanceof Node.Scalar && Values.flag(node)) {
            return options(Node.Mapping.empty(node.at()), raw, path, owner, List.of());
        } else if (raw == Optional.class) {
            if (OptionInfo.element(type).equals(Completion.class)
                    && node instanceof Node.Scalar
                    && !Values.flag(node)) {
                return Setting.constant(node, "false", "", Optional.empty());
            }
            Setting present = value(node, OptionInfo.element(type), name, path, owner);
            return Setting.of(present.effective(), List.of(present), values -> Optional.of(values.get(0)));
        } else if (raw == List.class) {
            List<Node> written = OptionInfo.element(type).equals(Path.class)
                    ? node.items().stream()
                            .flatMap(item -> FilePattern.expand(item).stream())
                            .toList()
                    : node.items();
            if (written.size() > SizeLimits.SUBCARRIERS) {
                throw node.at()
                        .mistake("`" + name + "` lists " + written.size() + " values, but the limit for an option is "
                                + SizeLimits.SUBCARRIERS + ". Use fewer, or a file if the plugin takes one");
            }
            List<Setting> items = Mistakes.readEach(
                    IntStream.range(0, written.size()).boxed().toList(),
                    i -> value(written.get(i), OptionInfo.element(type), name, path + "." + i, owner));
            List<Node> effective = items.stream().map(Setting::effective).toList();
            // A single map stays one, so that a dotted path into it holds for the effective experiment too.
            boolean isOneMap = node instanceof Node.Mapping && effective.get(0) instanceof Node.Mapping;
            return Setting.of(
                    isOneMap ? effective.get(0) : new Node.Sequence(node.at(), effective), items, values -> values);
        } else if (raw == Map.class) {
            return map(
                    Values.mapping(node, "`" + name + "`", "{name: value}"),
                    OptionInfo.element(type),
                    name,
                    path,
                    owner);
        } else if (raw.isRecord()) {
            String example = OptionInfo.of(raw).stream()
                    .map(option -> option.name() + ": ...")
                    .collect(Collectors.joining(", ", "{", "}"));
            return options(Values.mapping(node, "`" + name + "`", example), raw, path, owner, List.of());
        }
        throw faultyRecord(
                node, owner, "the option '" + name + "' has the type " + type.getTypeName() + ", which cannot be read");
    }

    /** Reads a map whose keys are the user's own names, in their order. */
    private Setting map(Node.Mapping given, Type type, String name, String path, Owner owner) {
        List<Setting> members = new ArrayList<>();
        List<Node.Entry> effective = new ArrayList<>();
        for (Node.Entry entry : given.entries()) {
            Setting value = value(entry.value(), type, name + "." + entry.key(), path + "." + entry.key(), owner);
            members.addAll(List.of(Setting.constant(given, entry.key(), entry.key()), value));
            // Such text is often a number, and reads best with no quotes.
            effective.add(new Node.Entry(
                    entry.at(), entry.key(), type.equals(String.class) ? entry.value() : value.effective()));
        }
        return Setting.of(new Node.Mapping(given.at(), List.copyOf(effective)), members, keysAndValues -> {
            Map<Object, Object> map = new LinkedHashMap<>();
            for (int at = 0; at < keysAndValues.size(); at += 2) {
                map.put(keysAndValues.get(at), keysAndValues.get(at + 1));
            }
            return Collections.unmodifiableMap(map);
        });
    }

    private static BadInputException faultyRecord(Node node, Owner owner, String fault) {
        return node.at()
                .mistake("'" + owner.name() + "' in " + owner.offer().jar().fileName() + " cannot be used: " + fault
                        + ". Its author must change that; the Javadoc of @Option gives the rules");
    }

    private static Object construct(Class<?> type, List<Object> values, Owner owner, Node.Mapping given) {
        try {
            Constructor<?> canonical = type.getDeclaredConstructor(OptionInfo.of(type).stream()
                    .map(option -> OptionInfo.raw(option.type()))
                    .toArray(Class<?>[]::new));
            canonical.setAccessible(true);
            return canonical.newInstance(values.toArray());
        } catch (ReflectiveOperationException | LinkageError e) {
            throw Spec.refusal(e, owner.offer(), owner.name(), given.at(), given);
        }
    }
}
