package org.relaylab.core.experiment;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.relaylab.documents.Documents;
import org.relaylab.documents.Location;
import org.relaylab.documents.Mistakes;
import org.relaylab.documents.Node;
import org.relaylab.documents.Spelling;
import org.relaylab.documents.Values;
import org.relaylab.documents.io.InputCopy;
import org.relaylab.host.options.Binder;
import org.relaylab.host.options.InputFiles;
import org.relaylab.host.plugins.Catalog;
import org.relaylab.host.plugins.PluginJar;
import org.relaylab.results.study.Axis;
import org.relaylab.results.study.Sampling;
import org.relaylab.results.study.Study;

/**
 * Reads experiments with the plugins of a catalog.
 *
 * @param allowCommands whether a plugin's options may name a program to run
 * @param warnings hears of what is allowed but probably not meant
 */
public record ExperimentReader(Catalog catalog, boolean allowCommands, Consumer<String> warnings) {
    private static final int MOST_WARNINGS = 10;

    /** One sweep point, with all its allocators or with the one that {@code --allocator} names. */
    public record Part(int point, Optional<String> allocator) {
        private Node.Mapping of(Node.Mapping experiment) {
            return allocator
                    .map(label -> {
                        int index = Spelling.require(
                                "label",
                                label,
                                LabelledPlugins.labels(experiment, "allocators"),
                                Location.of("--allocator"));
                        Node chosen = LabelledPlugins.written(experiment, "allocators")
                                .get(index);
                        return experiment.with("allocators", new Node.Sequence(chosen.at(), List.of(chosen)));
                    })
                    .orElse(experiment);
        }
    }

    /**
     * Reads a file, applies {@code KEY=VALUE} settings, and checks every sweep point.
     *
     * @throws BadInputException with all mistakes that were found
     */
    public Experiment read(Path file, List<String> settings) {
        Mistakes mistakes = new Mistakes();
        Node document = Documents.read(file, mistakes);
        return read(withSettings(document, settings, mistakes), defaultName(file), Optional.empty(), mistakes);
    }

    /** Returns the name of an experiment whose file gives none. */
    public static String defaultName(Path file) {
        return String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
    }

    /** Reads a document as {@link #read(Path, List)} reads a file. */
    public Experiment read(Node document, String defaultName, List<String> settings) {
        Mistakes mistakes = new Mistakes();
        return read(withSettings(document, settings, mistakes), defaultName, Optional.empty(), mistakes);
    }

    /**
     * Reads a document of which the caller will run only one part. No other plugin is made, and only that part's
     * programs need to be allowed.
     */
    public Experiment read(Node document, String defaultName, List<String> settings, Part part) {
        Mistakes mistakes = new Mistakes();
        return read(withSettings(document, settings, mistakes), defaultName, Optional.of(part), mistakes);
    }

    private static Node.Mapping withSettings(Node document, List<String> settings, Mistakes mistakes) {
        Node.Mapping written =
                Values.mapping(document, "an experiment", "`allocators: [joint]`, with a line for each key");
        mistakes.check(() -> Keys.requireKnown(written));
        Node.Mapping given = written;
        for (String setting : settings) {
            Node.Mapping before = given;
            given = mistakes.read(() -> Overrides.apply(before, setting)).orElse(before);
        }
        return given;
    }

    private Experiment read(Node.Mapping given, String defaultName, Optional<Part> part, Mistakes mistakes) {
        Optional<String> name =
                mistakes.read(() -> given.get("name").map(Values::text).orElse(defaultName));
        Mistakes ofSweep = new Mistakes();
        Sweep sweep = Sweep.read(given, ofSweep);
        Followers followers = Followers.read(given, sweep, ofSweep);
        mistakes.check(ofSweep::throwIfAny);
        Optional<Catalog> plugins = mistakes.read(() -> withPlugins(given));
        if (plugins.isEmpty()) {
            // Every name that the missing JAR offers would be reported too.
            mistakes.throwIfAny();
        }
        Node.Mapping base = ofSweep.isEmpty() || given.get("power").isPresent() ? given : withAnyPower(given);
        InputFiles files = new InputFiles(allowCommands || part.isPresent());
        ScenarioReader reader = new ScenarioReader(plugins.orElseThrow(), files);
        IntFunction<Node.Mapping> points = point -> followers.apply(sweep.apply(base, point));
        IntFunction<Scenario> scenarios = point -> reader.read(points.apply(point));
        UnaryOperator<Scenario> toRun = part.map(only -> instead(only, sweep, points, plugins.orElseThrow()))
                .orElse(UnaryOperator.identity());
        SweepScan scan = SweepScan.of(sweep, scenarios, toRun, mistakes, onceEach());
        Node.Mapping first = scan.first().orElse(given);
        Optional<List<String>> allocators =
                mistakes.read(() -> LabelledPlugins.labels(first, "allocators")).filter(labels -> !labels.isEmpty());
        Optional<Integer> baseline = allocators.flatMap(labels -> mistakes.read(() -> given.get("baseline")
                .map(node -> Spelling.require("baseline", Values.text(node), labels, node.at()))
                .orElse(labels.size() - 1)));
        Optional<List<Axis>> axes = mistakes.read(() -> Mistakes.readEach(scan.sweep(), SweepColumn::of));
        // Against a part of the sweep, a figure would seem to name keys and values that are missing.
        if (allocators.isPresent() && axes.isPresent() && ofSweep.isEmpty() && scan.hasWholeSweep()) {
            // The scan knows the sampling only if some point had no mistake.
            Sampling sampling = first.get("frames").isPresent() ? Sampling.EPISODES : scan.sampling();
            given.get("figures")
                    .ifPresent(figures ->
                            mistakes.check(() -> checkFigures(figures, first, allocators.get(), axes.get(), sampling)));
        }
        mistakes.throwIfAny();
        warnOfUnusedRadio(given, first);
        Study study = new Study(
                name.orElseThrow(),
                axes.orElseThrow(),
                cells(sweep, axes.orElseThrow()),
                allocators.orElseThrow(),
                baseline.orElseThrow(),
                scan.measures());
        return scan.experiment(study, scenarios, effective(given, scan, followers, study), DrawnFiles.of(given), files);
    }

    private static void checkFigures(
            Node figures, Node.Mapping point, List<String> allocators, List<Axis> axes, Sampling sampling) {
        DrawingCheck.Names known = new DrawingCheck.Names(
                LabelledPlugins.labels(point, "metrics"),
                LabelledPlugins.written(point, "metrics"),
                allocators,
                axes,
                sampling);
        ServiceLoader.load(DrawingCheck.class, DrawingCheck.class.getClassLoader())
                .forEach(drawer -> drawer.check(figures, known));
    }

    /** Returns a function that gives the part in place of any point, and refuses its programs unless they are allowed. */
    private UnaryOperator<Scenario> instead(Part part, Sweep sweep, IntFunction<Node.Mapping> points, Catalog plugins) {
        ScenarioReader reader = new ScenarioReader(plugins, new InputFiles(allowCommands));
        // A point that does not exist is the caller's to refuse, once it knows how many there are.
        int point = Math.min(part.point(), sweep.points() - 1);
        return scenario -> reader.read(part.of(points.apply(point)));
    }

    private static List<List<String>> cells(Sweep sweep, List<Axis> axes) {
        return IntStream.range(0, sweep.points())
                .mapToObj(point -> IntStream.range(0, axes.size())
                        .mapToObj(key -> axes.get(key).cells().get(sweep.valueIndex(point, key)))
                        .toList())
                .toList();
    }

    /** A sweep with a mistake may be what gives the power, so its lack is no second mistake. */
    private static Node.Mapping withAnyPower(Node.Mapping given) {
        return given.with("power", Node.Mapping.empty(given.at()).with("perNode", "1 W"));
    }

    private Catalog withPlugins(Node.Mapping given) {
        List<Path> paths =
                Mistakes.readEach(given.get("plugins").map(Node::items).orElse(List.of()), item -> {
                    Path path = Values.path(item);
                    // A result folder that has moved names JARs that are gone, and the user may name others.
                    if (!Files.exists(path) && !catalog.hasNamed(PluginJar.idOf(path))) {
                        throw item.at()
                                .mistake("there is no plugin JAR or folder " + path
                                        + ". Build it first (mvn package), or give its place with --plugins");
                    }
                    return path;
                });
        return catalog.with(paths.stream()
                .filter(path -> Files.exists(path) && !isReplacedCopy(path, given.at()))
                .toList());
    }

    /** A result folder's copy of a JAR gives way to one that the user has named, such as a corrected one. */
    private boolean isReplacedCopy(Path path, Location at) {
        return InputCopy.existing(at.folder(), path.toString()).isPresent() && catalog.hasNamed(PluginJar.idOf(path));
    }

    private Consumer<String> onceEach() {
        Set<String> said = ConcurrentHashMap.newKeySet();
        return warning -> {
            if (said.size() < MOST_WARNINGS && said.add(warning)) {
                warnings.accept(warning);
            }
        };
    }

    private void warnOfUnusedRadio(Node.Mapping given, Node.Mapping point) {
        Optional<Node.Mapping> network = given.get("network").map(Binder::asMap);
        List<String> unused = Stream.concat(
                        HostKeys.NETWORK.stream()
                                .filter(key -> !key.equals("bandwidth")
                                        && network.flatMap(map -> map.get(key)).isPresent())
                                .map(key -> "network." + key),
                        Stream.concat(Keys.RADIO.stream(), Stream.of("listeners"))
                                .filter(key -> given.get(key).isPresent()))
                .toList();
        point.get("networks")
                .filter(file -> !unused.isEmpty())
                .ifPresent(file ->
                        warnings.accept(file.at() + ": the networks come from a file, so these keys are not used: "
                                + String.join(", ", unused) + "."));
    }

    /** Returns the first point with the sweep beside it. Reading that again overwrites each swept key, as it did here. */
    private static Node.Mapping effective(Node.Mapping given, SweepScan scan, Followers followers, Study study) {
        Location at = given.at();
        Node.Mapping all = scan.first()
                .orElseThrow()
                .with("name", study.name())
                .with("baseline", study.allocators().get(study.baseline()));
        List<Node> added = scan.jars().stream()
                .filter(jar -> !jar.isBundled() && jar.isIsolated())
                .<Node>map(jar -> new Node.FileName(at, jar.path()))
                .toList();
        if (!added.isEmpty()) {
            all = all.with("plugins", new Node.Sequence(at, added));
        }
        if (!study.axes().isEmpty()) {
            all = all.with("sweep", new Node.Mapping(at, scan.sweep()));
        }
        Optional<Node> follow = followers.effective();
        if (follow.isPresent()) {
            all = all.with("follow", follow.get());
        }
        if (study.axes().stream().anyMatch(axis -> axis.key().equals("networks"))) {
            // Each file has its own count, and its own problem.
            all = all.without(Stream.concat(Stream.of("trials", "network"), CarriedProblem.OF_EXPERIMENT.stream())
                    .filter(key -> given.get(key).isEmpty())
                    .toArray(String[]::new));
        }
        Optional<Node> figures = given.get("figures");
        if (figures.isPresent()) {
            all = all.with("figures", DrawnFiles.marked(figures.get()));
        }
        return new Node.Mapping(
                at,
                all.entries().stream()
                        .sorted(Comparator.comparingInt(entry -> Keys.ALL.indexOf(entry.key())))
                        .toList());
    }
}
