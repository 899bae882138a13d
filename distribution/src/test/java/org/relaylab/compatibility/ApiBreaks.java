package org.relaylab.compatibility;

import static japicmp.model.JApiCompatibilityChangeType.METHOD_ABSTRACT_NOW_DEFAULT;
import static japicmp.model.JApiCompatibilityChangeType.METHOD_ADDED_TO_INTERFACE;
import static japicmp.model.JApiCompatibilityChangeType.METHOD_DEFAULT_ADDED_IN_IMPLEMENTED_INTERFACE;
import static japicmp.model.JApiCompatibilityChangeType.METHOD_NEW_DEFAULT;
import static japicmp.model.JApiCompatibilityChangeType.METHOD_NEW_STATIC_ADDED_TO_INTERFACE;
import static japicmp.model.JApiCompatibilityChangeType.METHOD_NOW_ABSTRACT;

import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.cmp.JarArchiveComparatorOptions.OverrideCompatibilityChange;
import japicmp.config.Options;
import japicmp.model.JApiClass;
import japicmp.model.JApiCompatibilityChangeType;
import japicmp.model.JApiSemanticVersionLevel;
import japicmp.output.OutputFilter;
import japicmp.output.stdout.StdoutOutputGenerator;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Compares two JARs with japicmp, under the policy of "What is stable" in {@code docs/architecture.md}. Its Maven
 * plugin cannot do this, since it has one set of rules for all types.
 */
final class ApiBreaks {
    private static final List<JApiCompatibilityChangeType> ALLOWED_EVERYWHERE = List.of(
            METHOD_NEW_DEFAULT,
            METHOD_DEFAULT_ADDED_IN_IMPLEMENTED_INTERFACE,
            METHOD_ABSTRACT_NOW_DEFAULT,
            METHOD_NEW_STATIC_ADDED_TO_INTERFACE);

    private ApiBreaks() {}

    /**
     * Returns japicmp's report on each type that has changed so that an old program may no longer compile or run.
     *
     * @param hostOnly the interfaces that no plugin implements, which may therefore gain abstract methods
     */
    static List<String> between(Path released, Path current, Set<String> hostOnly) {
        Stream<JApiClass> ofHost = compare(released, current, List.of(METHOD_ADDED_TO_INTERFACE, METHOD_NOW_ABSTRACT))
                .filter(type -> hostOnly.contains(type.getFullyQualifiedName()));
        Stream<JApiClass> others =
                compare(released, current, List.of()).filter(type -> !hostOnly.contains(type.getFullyQualifiedName()));
        return Stream.concat(ofHost, others)
                .filter(type -> !type.isBinaryCompatible() || !type.isSourceCompatible())
                .map(ApiBreaks::report)
                .toList();
    }

    private static Stream<JApiClass> compare(
            Path released, Path current, List<JApiCompatibilityChangeType> alsoAllowed) {
        JarArchiveComparatorOptions options = new JarArchiveComparatorOptions();
        Stream.concat(ALLOWED_EVERYWHERE.stream(), alsoAllowed.stream())
                .map(change -> new OverrideCompatibilityChange(change, true, true, JApiSemanticVersionLevel.MINOR))
                .forEach(options::addOverrideCompatibilityChange);
        List<JApiClass> types = new JarArchiveComparator(options)
                .compare(
                        new JApiCmpArchive(released.toFile(), "released"),
                        new JApiCmpArchive(current.toFile(), "current"));
        // This drops what no program can call, such as a constructor that is not public.
        new OutputFilter(Options.newDefault()).filter(types);
        return types.stream();
    }

    private static String report(JApiClass type) {
        Options options = Options.newDefault();
        options.setOutputOnlyModifications(true);
        return new StdoutOutputGenerator(options, new ArrayList<>(List.of(type))).generate();
    }
}
