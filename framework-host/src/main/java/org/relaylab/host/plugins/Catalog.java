package org.relaylab.host.plugins;

import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.relaylab.api.Plugin;
import org.relaylab.documents.BadInputException;
import org.relaylab.documents.Location;
import org.relaylab.documents.Mistakes;
import org.relaylab.documents.Spelling;
import org.relaylab.files.text.TypedText;

/** All loaded plugins, and the rules by which a name finds one. */
public final class Catalog {
    private final List<PluginJar> jars;
    private final Consumer<String> notices;
    private final Set<Offer> announced = ConcurrentHashMap.newKeySet();

    /** Makes a catalog of these JARs. It tells {@code notices} when an added JAR hides a bundled name. */
    public Catalog(List<PluginJar> jars, Consumer<String> notices) {
        this.jars = List.copyOf(jars);
        this.notices = notices;
    }

    /** Loads an installation's bundled and dropped-in plugins. One that does not load costs a warning. */
    public static Catalog of(Installation installation, Consumer<String> warnings) {
        return new Catalog(List.of(), warnings)
                .withFolder(installation.bundled(), Origin.BUNDLED)
                .withDropIns(installation, warnings);
    }

    /** Returns this catalog with an installation's dropped-in plugins, and with another place for its notices. */
    public Catalog withDropIns(Installation installation, Consumer<String> warnings) {
        Catalog catalog = new Catalog(jars, warnings);
        for (Path folder : installation.dropIns()) {
            catalog = catalog.withFolder(folder, Origin.DROPPED_IN);
        }
        return catalog;
    }

    /**
     * Finds the plugins on the class path, where a debugger can reach them. Those in JARs count as bundled, and those
     * in class folders, the project being worked on, as added.
     */
    public static Catalog ofClassPath(Consumer<String> notices) {
        Map<Path, List<Plugin>> bySource = new LinkedHashMap<>();
        try {
            for (Plugin plugin : ServiceLoader.load(Plugin.class)) {
                bySource.computeIfAbsent(sourceOf(plugin.getClass()), path -> new ArrayList<>())
                        .add(plugin);
            }
        } catch (ServiceConfigurationError e) {
            throw new BadInputException("a plugin on the class path cannot be loaded: " + e.getMessage()
                            + ". Check the class names in META-INF/services/" + Plugin.class.getName())
                    .because(e);
        }
        List<PluginJar> jars = new ArrayList<>();
        bySource.forEach((source, plugins) ->
                jars.add(new PluginJar(source, Files.isDirectory(source) ? Origin.NAMED : Origin.BUNDLED, plugins)));
        return new Catalog(jars, notices);
    }

    /**
     * Returns this catalog with JARs or folders that the user named. One that does not load is bad input. One that has
     * the ID of a dropped-in JAR takes its place, since no name could tell the two apart.
     */
    public Catalog with(List<Path> named) {
        List<Path> paths =
                named.stream().flatMap(path -> PluginFiles.named(path).stream()).toList();
        Catalog catalog = this;
        for (PluginJar jar : Mistakes.readEach(paths, path -> PluginFiles.load(path, Origin.NAMED))) {
            catalog = catalog.withoutOtherVersionsOf(jar).with(jar);
        }
        return catalog;
    }

    private Catalog withoutOtherVersionsOf(PluginJar named) {
        List<PluginJar> kept = new ArrayList<>();
        for (PluginJar jar : jars) {
            if (jar.origin() != Origin.DROPPED_IN || !jar.id().equals(named.id())) {
                kept.add(jar);
            } else if (!jar.sha256().equals(named.sha256())) {
                notices.accept(named.path() + " is used in place of " + jar.path() + ".");
            }
        }
        return new Catalog(kept, notices);
    }

    /** Returns this catalog with a plugin whose classes are already loaded. */
    public Catalog with(Plugin plugin) {
        PluginJar jar = new PluginJar(sourceOf(plugin.getClass()), Origin.NAMED, List.of(plugin));
        return new Catalog(
                Stream.concat(jars.stream().filter(other -> !other.has(plugin.getClass())), Stream.of(jar))
                        .toList(),
                notices);
    }

    /** Returns this catalog with a plugin of the host's own, which counts as bundled. */
    public Catalog withBundled(Plugin plugin) {
        return with(new PluginJar(sourceOf(plugin.getClass()), Origin.BUNDLED, List.of(plugin)));
    }

    /** Returns the JAR or the folder that a class was loaded from. */
    public static Path sourceOf(Class<?> type) {
        try {
            return Path.of(
                    type.getProtectionDomain().getCodeSource().getLocation().toURI());
        } catch (URISyntaxException e) {
            throw new IllegalStateException("a class was loaded from a place with no path", e);
        }
    }

    private Catalog with(PluginJar added) {
        // Hashing here also fixes the hash close to when the classes were read, should the JAR be rebuilt mid-run.
        if (!added.isBundled()) {
            String hash = added.sha256();
            if (jars.stream()
                    .anyMatch(jar -> jar.id().equals(added.id()) && jar.sha256().equals(hash))) {
                return this;
            }
        }
        return new Catalog(Stream.concat(jars.stream(), Stream.of(added)).toList(), notices);
    }

    private Catalog withFolder(Path folder, Origin origin) {
        Catalog catalog = this;
        for (Path path : PluginFiles.within(folder)) {
            try {
                catalog = catalog.with(PluginFiles.load(path, origin));
            } catch (BadInputException broken) {
                notices.accept(broken.getMessage() + " It is left out.");
            }
        }
        return catalog;
    }

    /** Returns whether the user has named a JAR of this ID. One that only lies in a folder may be any version. */
    public boolean hasNamed(String id) {
        return jars.stream()
                .anyMatch(jar -> jar.origin() == Origin.NAMED && jar.id().equals(id));
    }

    /** Returns the loaded JARs. */
    public List<PluginJar> jars() {
        return jars;
    }

    /** Returns everything on offer, kind by kind. */
    public List<Offer> offers() {
        return jars.stream()
                .flatMap(jar -> jar.offers().stream())
                .sorted(Comparator.comparing(Offer::kind))
                .toList();
    }

    /** Returns the offers of any kind that a bare or qualified name fits. */
    public List<Offer> named(String typed) {
        boolean qualified = typed.contains("/");
        Function<Offer, String> nameOf = qualified ? Offer::qualifiedName : Offer::name;
        String folded = TypedText.fold(typed);
        List<Offer> all = offers();
        List<Offer> exact =
                all.stream().filter(offer -> nameOf.apply(offer).equals(typed)).toList();
        return exact.isEmpty()
                ? all.stream()
                        .filter(offer -> TypedText.fold(nameOf.apply(offer)).equals(folded))
                        .toList()
                : exact;
    }

    /** Returns an offer's name, qualified only if another of its kind has it too. */
    public String uniqueName(Offer offer) {
        boolean shared =
                named(offer.name()).stream().anyMatch(other -> other.kind() == offer.kind() && !other.equals(offer));
        return shared ? offer.qualifiedName() : offer.name();
    }

    /** Finds the one plugin of a kind that a name means, or says why there is none. */
    public Offer find(Kind kind, String typed, Location at) {
        List<Offer> fitting =
                named(typed).stream().filter(offer -> offer.kind() == kind).toList();
        List<Offer> added =
                fitting.stream().filter(offer -> !offer.jar().isBundled()).toList();
        List<Offer> best = added.isEmpty() ? fitting : added;
        if (best.isEmpty()) {
            throw at.mistake(whyUnknown(kind, typed));
        }
        if (best.size() > 1) {
            throw at.mistake("the " + kind.word() + " '" + typed + "' is offered by more than one JAR: "
                    + best.stream()
                            .map(offer ->
                                    offer.qualifiedName() + " (" + offer.jar().path() + ")")
                            .collect(Collectors.joining(" and "))
                    + (best.stream().map(Offer::qualifiedName).distinct().count() == best.size()
                            ? ". Write one of those names, or remove a JAR"
                            : ". Remove a JAR, or give it another file name"));
        }
        Offer found = best.get(0);
        if (fitting.size() > 1 && announced.add(found)) {
            notices.accept("the " + kind.word() + " '" + typed + "' is taken from "
                    + found.jar().fileName() + ". For the bundled one, write "
                    + fitting.get(0).qualifiedName() + ".");
        }
        return found;
    }

    private String whyUnknown(Kind kind, String typed) {
        List<Offer> otherKinds = named(typed);
        if (!otherKinds.isEmpty()) {
            Kind actual = otherKinds.get(0).kind();
            boolean strategy = kind == Kind.ALLOCATOR
                    && List.of(Kind.SELECTION, Kind.PAIRING, Kind.POWER).contains(actual);
            return "'" + typed + "' is a plugin of the kind " + actual.word() + ", not " + kind.word() + ". "
                    + (strategy
                            ? "Write {type: composed, " + actual.word() + ": " + typed + "}"
                            : "`relaylab plugins` lists them all");
        }
        List<String> names = offers().stream()
                .filter(offer -> offer.kind() == kind)
                .map(typed.contains("/") ? Offer::qualifiedName : Offer::name)
                .toList();
        String suggestion = Spelling.suggestion(typed, names);
        if (!suggestion.isEmpty()) {
            return "unknown " + kind.word() + " '" + typed + "'." + suggestion + " `relaylab plugins` lists them all";
        }
        return "the " + kind.word() + " '" + typed + "' is not installed. "
                + (typed.contains(",")
                        ? "Put a list in square brackets"
                        : "Add its JAR with --plugins or the experiment's `plugins` key")
                + "; `relaylab plugins` lists what there is";
    }
}
