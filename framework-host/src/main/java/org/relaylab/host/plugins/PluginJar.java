package org.relaylab.host.plugins;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.relaylab.api.Extension;
import org.relaylab.api.Plugin;
import org.relaylab.documents.Sha256;
import org.relaylab.model.trial.ContractViolationException;

/** A loaded plugin: one JAR, a folder with a JAR and its libraries, or a folder of classes on the class path. */
public final class PluginJar {
    private static final Pattern VERSION_AND_ENDING =
            Pattern.compile("(?i)([-_]v?\\d+(\\.\\d+)*([-+.][\\w.+-]*)?)?(\\.jar)?$");

    private final Path path;
    private final Origin origin;
    private final List<Plugin> providers;
    private final List<Offer> offers = new ArrayList<>();
    private @Nullable String sha256;

    PluginJar(Path path, Origin origin, List<Plugin> providers) {
        this.path = path;
        this.origin = origin;
        this.providers = providers;
        providers.forEach(this::addOffers);
    }

    private void addOffers(Plugin provider) {
        List<Extension<?>> extensions = provider.extensions();
        if (Objects.isNull(extensions) || extensions.stream().anyMatch(Objects::isNull)) {
            throw new ContractViolationException(
                    provider.getClass().getName() + ".extensions() gives null. Return List.of(Extension.of(...))");
        }
        for (Extension<?> extension : extensions) {
            Kind kind = Kind.of(extension.kind())
                    .orElseThrow(() -> new ContractViolationException("'" + extension.name() + "' is offered as a "
                            + extension.kind().getName()
                            + ", which is no extension point. Name the interface, such as Pairing.class"));
            if (offers.stream()
                    .anyMatch(offer -> offer.kind() == kind && offer.name().equals(extension.name()))) {
                throw new ContractViolationException(
                        "it offers the " + kind.word() + " '" + extension.name() + "' twice. Rename one");
            }
            offers.add(new Offer(kind, extension, this));
        }
    }

    /** Returns the ID of a JAR: its file name without the version and {@code .jar}. */
    public static String idOf(Path path) {
        return VERSION_AND_ENDING.matcher(String.valueOf(path.getFileName())).replaceFirst("");
    }

    /** Returns what qualified names call it. */
    public String id() {
        return idOf(path);
    }

    /** Returns its absolute path. */
    public Path path() {
        return path;
    }

    /** Returns its file name. */
    public String fileName() {
        return String.valueOf(path.getFileName());
    }

    /** Returns whether it came with relaylab, so that an added JAR's names win over its own. */
    public boolean isBundled() {
        return origin == Origin.BUNDLED;
    }

    Origin origin() {
        return origin;
    }

    /** Returns what it offers. */
    public List<Offer> offers() {
        return Collections.unmodifiableList(offers);
    }

    /** Returns its plugin of some type, if it has one. */
    public <T> Optional<T> provider(Class<T> type) {
        return providers.stream().filter(type::isInstance).map(type::cast).findFirst();
    }

    /** Returns the loader of its classes. */
    public ClassLoader loader() {
        return providers.get(0).getClass().getClassLoader();
    }

    /** Returns whether it has a loader of its own, and so was not found on the class path. */
    public boolean isIsolated() {
        return loader() instanceof PluginLoader;
    }

    /** Returns whether its only provider is of a class with this name, and so is another copy of the same plugin. */
    boolean has(Class<?> provider) {
        return providers.stream().allMatch(each -> each.getClass().getName().equals(provider.getName()));
    }

    /** Returns whether a class is the author's own, and not that of a library in the JAR. */
    public boolean owns(String className) {
        return providers.stream()
                .anyMatch(provider -> isBeside(provider.getClass().getName(), className));
    }

    /** Returns whether a class is in a provider's package, or below it. */
    static boolean isBeside(String provider, String className) {
        String home = provider.substring(0, provider.lastIndexOf('.') + 1);
        return home.isEmpty() ? !className.contains(".") : className.startsWith(home);
    }

    /** Returns the hash of its bytes. */
    public synchronized String sha256() {
        if (sha256 == null) {
            sha256 = Sha256.of(path);
        }
        return sha256;
    }
}
