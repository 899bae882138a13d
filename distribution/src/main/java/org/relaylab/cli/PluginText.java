package org.relaylab.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.relaylab.core.networks.JsonRecords;
import org.relaylab.core.options.OptionInfo;
import org.relaylab.core.plugins.Offer;

/** Describes plugins from their options records, for people and for scripts. */
final class PluginText {
    /** An options record may hold itself. */
    private static final int DEEPEST = 4;

    private PluginText() {}

    static String list(List<Offer> offers) {
        int width =
                offers.stream().mapToInt(offer -> offer.name().length()).max().orElse(0);
        Map<String, List<Offer>> groups = offers.stream()
                .collect(Collectors.groupingBy(
                        offer -> offer.kind().word() + " (" + offer.jar().fileName() + ")",
                        LinkedHashMap::new,
                        Collectors.toList()));
        return groups.entrySet().stream()
                .map(group -> group.getKey() + "\n"
                        + group.getValue().stream()
                                .map(offer -> "  " + offer.name()
                                        + " ".repeat(width - offer.name().length() + 2)
                                        + offer.extension().summary() + "\n")
                                .collect(Collectors.joining()))
                .collect(Collectors.joining("\n"));
    }

    static String details(Offer offer) {
        List<OptionInfo> options = OptionInfo.of(offer.extension().options());
        return offer.name() + " (" + offer.kind().word() + ")\n  "
                + offer.extension().summary() + "\n  From " + offer.jar().path() + ", as " + offer.qualifiedName()
                + "\n" + (options.isEmpty() ? "  No options.\n" : "  Options:\n" + options(options, 2));
    }

    private static String options(List<OptionInfo> options, int depth) {
        String indent = "  ".repeat(depth);
        return options.stream()
                .map(option -> indent + option.name() + ": " + option.describeType() + "; " + option.describeDefault()
                        + "\n" + indent + "  " + option.doc() + "\n"
                        + (depth < DEEPEST ? options(option.members(), depth + 1) : ""))
                .collect(Collectors.joining());
    }

    static String json(Offer offer) {
        return "{"
                + String.join(
                        ", ",
                        field("name", offer.name()),
                        field("kind", offer.kind().word()),
                        field("summary", offer.extension().summary()),
                        field("qualifiedName", offer.qualifiedName()),
                        field("jar", offer.jar().path().toString()),
                        json(OptionInfo.of(offer.extension().options()), 1))
                + "}";
    }

    private static String json(List<OptionInfo> options, int depth) {
        return "\"options\": "
                + JsonRecords.array(options.size(), index -> {
                    OptionInfo option = options.get(index);
                    return "{"
                            + String.join(
                                    ", ",
                                    field("name", option.name()),
                                    field("type", option.describeType()),
                                    field("doc", option.doc()),
                                    "\"required\": " + option.isRequired())
                            + (option.orElse().isEmpty() ? "" : ", " + field("default", option.orElse()))
                            + (option.members().isEmpty() || depth == DEEPEST
                                    ? ""
                                    : ", " + json(option.members(), depth + 1))
                            + "}";
                });
    }

    private static String field(String name, String value) {
        return "\"" + name + "\": " + JsonRecords.quote(value);
    }
}
