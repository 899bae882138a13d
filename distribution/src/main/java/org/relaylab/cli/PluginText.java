package org.relaylab.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.relaylab.documents.text.JsonLine;
import org.relaylab.host.options.OptionInfo;
import org.relaylab.host.plugins.Offer;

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
        return JsonLine.of(out -> {
            out.writeStringField("name", offer.name());
            out.writeStringField("kind", offer.kind().word());
            out.writeStringField("summary", offer.extension().summary());
            out.writeStringField("qualifiedName", offer.qualifiedName());
            out.writeStringField("jar", offer.jar().path().toString());
            writeOptions(out, OptionInfo.of(offer.extension().options()), 1);
        });
    }

    private static void writeOptions(JsonGenerator out, List<OptionInfo> options, int depth) throws IOException {
        out.writeArrayFieldStart("options");
        for (OptionInfo option : options) {
            out.writeStartObject();
            out.writeStringField("name", option.name());
            out.writeStringField("type", option.describeType());
            out.writeStringField("doc", option.doc());
            out.writeBooleanField("required", option.isRequired());
            if (!option.orElse().isEmpty()) {
                out.writeStringField("default", option.orElse());
            }
            if (!option.members().isEmpty() && depth < DEEPEST) {
                writeOptions(out, option.members(), depth + 1);
            }
            out.writeEndObject();
        }
        out.writeEndArray();
    }
}
