package org.relaylab.core.experiment;

import static java.util.Objects.requireNonNull;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.relaylab.core.document.Documents;
import org.relaylab.core.document.Location;
import org.relaylab.core.document.Mistakes;
import org.relaylab.core.document.Node;
import org.relaylab.core.document.Spelling;
import org.relaylab.core.document.Values;
import org.relaylab.core.options.InputFiles;
import org.relaylab.core.plugins.Catalog;
import org.relaylab.core.plugins.PluginJar;
import org.relaylab.core.study.Axis;
import org.relaylab.core.study.FigureRequest;
import org.relaylab.core.study.Plan;
import org.relaylab.core.study.Study;

/**
 * Reads experiments with the plugins of a catalog.
 *
 * @param allowCommands whether a plugin's options may name a program to run
 * @param warnings hears of what is allowed but probably not meant
 */
public record ExperimentReader(Catalog catalog, boolean allowCommands, Consumer<String> warnings) {
    private static final int MOST_WARNINGS = 10;

    /**
     * Reads a file, applies {@code KEY=VALUE} settings, and checks every sweep point.
     *
     * @throws BadInputException with all mistakes that were found
     */
    public Experiment read(Path file, List<String> settings) {
        return read(
                Documents.read(file), String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", ""), settings);
    }

    /** Reads a document as {@link #read(Path, List)} reads a file. */
    public Experiment read(Node document, String defaultName, List<String> settings) {
        Node.Mapping given =
                Values.mapping(document, "an experiment", "`allocators: [joint]`, with a line for each key");
        for (String setting : settings) {
            given = Overrides.apply(given, setting);
        }
        return read(given, defaultName);
    }

    private Experiment read(Node.Mapping given, String defaultName) {
        Mistakes mistakes = new Mistakes();
        mistakes.check(() -> Values.requireKeys(given, "the experiment", Keys.ALL));
        Optional<String> name =
                mistakes.read(() -> given.get("name").map(Values::text).orElse(defaultName));
        Optional<Catalog> plugins = mistakes.read(() -> withPlugins(given));
        if (plugins.isEmpty()) {
            // Every name that the missing JAR offers would be reported too.
            mistakes.throwIfAny();
        }
        Optional<Sweep> read = mistakes.read(() -> Sweep.read(given));
        Sweep sweep = read.orElse(new Sweep(List.of()));
        Node.Mapping base = read.isEmpty() && given.get("power").isEmpty() ? withAnyPower(given) : given;
        InputFiles files = new InputFiles(allowCommands);
        ScenarioReader reader = new ScenarioReader(plugins.orElseThrow(), files);
        IntFunction<Scenario> scenarios = point -> reader.read(sweep.apply(base, point));
        Survey survey = new Survey(sweep);
        survey.visitAll(scenarios, mistakes, onceEach());
        Optional<Scenario> first = Optional.ofNullable(survey.first);
        Optional<List<String>> allocators = mistakes.read(
                        () -> labels(first.map(Scenario::effective).orElse(given), "allocators"))
                .filter(labels -> !labels.isEmpty());
        Optional<Integer> baseline = allocators.flatMap(labels -> mistakes.read(() -> given.get("baseline")
                .map(node -> Spelling.require("baseline", Values.text(node), labels, node.at()))
                .orElse(labels.size() - 1)));
        Optional<List<FigureRequest>> figures = first.flatMap(point -> mistakes.read(() ->
                Figures.read(given, labels(point.effective(), "metrics"), labels(point.effective(), "allocators"))));
        mistakes.throwIfAny();
        warnOfUnusedRadio(given);
        List<Axis> axes = Mistakes.readEach(
                survey.sweptValues,
                values -> SweepColumn.of(
                        values.get(0).key(),
                        values.stream().map(Node.Entry::value).toList(),
                        values.get(0).at()));
        List<List<String>> points = IntStream.range(0, sweep.points())
                .mapToObj(point -> IntStream.range(0, axes.size())
                        .mapToObj(key -> axes.get(key).cells().get(sweep.valueIndex(point, key)))
                        .toList())
                .toList();
        Study study = new Study(
                name.orElseThrow(), axes, points, allocators.orElseThrow(), baseline.orElseThrow(), survey.measures);
        return new Experiment(
                new Plan(study, List.copyOf(survey.points)),
                scenarios,
                effective(given, survey, study),
                figures.orElseThrow(),
                List.copyOf(survey.jars),
                List.copyOf(survey.files),
                files,
                survey.mostGains);
    }

    /** Lets the other keys be checked when the sweep that would have given the power has a mistake. */
    private static Node.Mapping withAnyPower(Node.Mapping given) {
        return given.with("power", Node.Mapping.empty(given.at()).with("perNode", "1 W"));
    }

    private Catalog withPlugins(Node.Mapping given) {
        List<Path> paths =
                Mistakes.readEach(given.get("plugins").map(Node::items).orElse(List.of()), item -> {
                    Path path = Values.path(item);
                    // A result folder that has moved names JARs that are gone; one of the same ID may stand in for
                    // each.
                    if (!Files.exists(path)
                            && catalog.jars().stream().noneMatch(jar -> jar.id().equals(PluginJar.idOf(path)))) {
                        throw item.at()
                                .mistake("there is no plugin JAR or folder " + path
                                        + ". Build it first (mvn package), or give its place with --plugins");
                    }
                    return path;
                });
        return catalog.with(paths.stream().filter(Files::exists).toList());
    }

    private Consumer<String> onceEach() {
        Set<String> said = ConcurrentHashMap.newKeySet();
        return warning -> {
            if (said.size() < MOST_WARNINGS && said.add(warning)) {
                warnings.accept(warning);
            }
        };
    }

    private void warnOfUnusedRadio(Node.Mapping given) {
        List<String> unused =
                Keys.RADIO.stream().filter(key -> given.get(key).isPresent()).toList();
        given.get("networks")
                .filter(file -> !unused.isEmpty())
                .ifPresent(file ->
                        warnings.accept(file.at() + ": the networks come from a file, so these keys are not used: "
                                + String.join(", ", unused) + "."));
    }

    private static List<String> labels(Node.Mapping experiment, String key) {
        return experiment.get(key).map(Node::items).orElse(List.of()).stream()
                .map(Keys::labelOf)
                .toList();
    }

    /** Returns the first point with the sweep beside it. Reading that again overwrites each swept key, as it did here. */
    private static Node.Mapping effective(Node.Mapping given, Survey survey, Study study) {
        Location at = given.at();
        Node.Mapping all = requireNonNull(survey.first)
                .effective()
                .with("name", study.name())
                .with("baseline", study.allocators().get(study.baseline()));
        List<Node> added = survey.jars.stream()
                .filter(jar -> !jar.isBundled() && jar.isIsolated())
                .<Node>map(jar -> new Node.FileName(at, jar.path()))
                .toList();
        if (!added.isEmpty()) {
            all = all.with("plugins", new Node.Sequence(at, added));
        }
        if (!study.axes().isEmpty()) {
            all = all.with(
                    "sweep",
                    new Node.Mapping(
                            at,
                            survey.sweptValues.stream()
                                    .map(values -> new Node.Entry(
                                            at,
                                            values.get(0).key(),
                                            new Node.Sequence(
                                                    at,
                                                    values.stream()
                                                            .map(Node.Entry::value)
                                                            .toList())))
                                    .toList()));
        }
        if (given.get("trials").isEmpty()
                && study.axes().stream().anyMatch(axis -> axis.key().equals("networks"))) {
            all = all.without("trials"); // Each file has its own count.
        }
        Optional<Node> figures = given.get("figures");
        if (figures.isPresent()) {
            all = all.with("figures", figures.get());
        }
        return new Node.Mapping(
                at,
                all.entries().stream()
                        .sorted(Comparator.comparingInt(entry -> Keys.ALL.indexOf(entry.key())))
                        .toList());
    }
}
