package org.relaylab.docs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.relaylab.cli.Main;
import org.relaylab.host.options.OptionInfo;
import org.relaylab.host.plugins.Catalog;
import org.relaylab.host.plugins.Installation;
import org.relaylab.host.plugins.Kind;
import org.relaylab.host.plugins.Offer;
import org.relaylab.testing.Built;
import picocli.CommandLine;

/** Pages that are generated from the code. {@code -Drewrite} renews them. */
class ReferenceIT {
    private static void requireCurrent(String page, String generated) throws IOException {
        Path file = Built.checkout().resolve("docs").resolve(page);
        if (System.getProperty("rewrite") != null) {
            Files.writeString(file, generated);
        }
        assertThat(file)
                .as("this page, which -Drewrite renews (see CONTRIBUTING.md)")
                .content(UTF_8)
                .isEqualTo(generated);
    }

    @Test
    void thePluginReferenceIsCurrent() throws IOException {
        List<Offer> offers = Catalog.of(new Installation(Built.installation(), List.of()), warning -> {})
                .offers();

        requireCurrent(
                "reference.md",
                """
                # Plugins and their options

                <!-- Generated from the options records by ReferenceIT. Change those, not this page. -->

                A plugin is written as its name, or as a map with `type` and options. `relaylab plugins NAME` prints the same
                facts, for your own plugins too.
                """
                        + Stream.of(Kind.values())
                                .map(kind -> section(kind, offers))
                                .collect(Collectors.joining()));
    }

    private static String section(Kind kind, List<Offer> offers) {
        List<Offer> own = offers.stream().filter(offer -> offer.kind() == kind).toList();
        Map<List<String>, List<String>> pluginsByOption = new LinkedHashMap<>();
        for (Offer offer : own) {
            optionCells("", OptionInfo.of(offer.extension().options()))
                    .forEach(cells -> pluginsByOption
                            .computeIfAbsent(cells, key -> new ArrayList<>())
                            .add(code(offer.name())));
        }
        String options = pluginsByOption.entrySet().stream()
                .map(each -> "| " + String.join(", ", each.getValue()) + " "
                        + row(each.getKey().toArray(String[]::new)))
                .collect(Collectors.joining());
        return "\n## " + kind.word() + "\n\n| name | what it does |\n|---|---|\n"
                + own.stream()
                        .map(offer -> row(code(offer.name()), offer.extension().summary()))
                        .collect(Collectors.joining())
                + (options.isEmpty()
                        ? ""
                        : "\n| plugin | option | type | default | meaning |\n|---|---|---|---|---|\n" + options);
    }

    private static Stream<List<String>> optionCells(String prefix, List<OptionInfo> options) {
        return options.stream()
                .flatMap(option -> Stream.concat(
                        Stream.of(List.of(
                                code(prefix + option.name()),
                                option.describeType(),
                                option.orElse().isEmpty() ? option.describeDefault() : code(option.orElse()),
                                option.doc())),
                        optionCells(prefix + option.name() + ".", option.members())));
    }

    @Test
    void theCommandReferenceIsCurrent() throws IOException {
        Map<Argument, String> firstUse = new HashMap<>();
        StringBuilder sections = new StringBuilder();
        for (CommandLine command : Main.commandLine().getSubcommands().values()) {
            sections.append(section(command.getCommandSpec(), firstUse));
        }

        requireCurrent("commands.md", """
                # Commands

                <!-- Generated from the commands' annotations by ReferenceIT. Change those, not this page. -->

                Results go to standard output; progress and messages go to standard error. Every command takes `--help`, and
                `--debug`, which shows stack traces. Shards, trials and points count from 0. A `SPEC` or `VALUE` is written as in
                an [experiment](experiments.md): `joint`, or `'{type: af, pricing: exact}'`.

                | exit status | meaning |
                |---|---|
                | 0 | done |
                | 1 | finished, but some trials, networks or checks failed; or the results could not be written |
                | 2 | bad input; nothing was run |
                | 130, 143 | interrupted by Ctrl-C or SIGTERM; the finished trials are stored |
                """ + sections);
    }

    private record Argument(String name, String meaning) {}

    /** An option is described under the first command that has it, and only named under the others. */
    private static String section(CommandLine.Model.CommandSpec spec, Map<Argument, String> firstUse) {
        StringBuilder rows = new StringBuilder();
        spec.positionalParameters()
                .forEach(each -> rows.append(row(code(each.paramLabel()), String.join(" ", each.description()))));
        Map<String, List<String>> namesByCommand = new LinkedHashMap<>();
        for (Argument option : options(spec)) {
            String earlier = firstUse.putIfAbsent(option, spec.name());
            if (earlier == null) {
                rows.append(row(option.name(), option.meaning()));
            } else {
                namesByCommand
                        .computeIfAbsent(earlier, key -> new ArrayList<>())
                        .add(option.name());
            }
        }
        namesByCommand.forEach((command, names) ->
                rows.append(row(String.join(", ", names), "As in [%s](#%s).".formatted(code(command), command))));
        return "\n## " + spec.name() + "\n\n"
                + String.join(" ", spec.usageMessage().description()) + "\n\n| argument | meaning |\n|---|---|\n"
                + rows;
    }

    private static List<Argument> options(CommandLine.Model.CommandSpec spec) {
        return spec.options().stream()
                .filter(each ->
                        !Set.of("--help", "--version", "--debug").contains(each.longestName()) && !each.hidden())
                .map(each -> new Argument(
                        code(each.longestName() + (each.arity().max() == 0 ? "" : " " + each.paramLabel())),
                        (each.required() ? "Required. " : "") + String.join(" ", each.description())))
                .toList();
    }

    private static String code(String text) {
        return "`" + text + "`";
    }

    private static String row(String... cells) {
        return Stream.of(cells).map(cell -> cell.replace("|", "\\|")).collect(Collectors.joining(" | ", "| ", " |\n"));
    }
}
