package org.relaylab.core.experiment;

import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import org.relaylab.documents.Mistakes;
import org.relaylab.documents.Node;
import org.relaylab.documents.Values;
import org.relaylab.host.options.Binder;

/** Finds the files that an experiment's figures draw as overlays, since a result folder must hold all its inputs. */
public final class DrawnFiles {
    private DrawnFiles() {}

    /** Returns them, each once. */
    public static List<Path> of(Node.Mapping experiment) {
        List<Node> overlays = itemsOf(experiment, "figures").stream()
                .flatMap(figure -> itemsOf(Binder.asMap(figure), "overlays").stream())
                .toList();
        return Mistakes.readEach(overlays, overlay -> Values.file(fileOf(overlay))).stream()
                .distinct()
                .toList();
    }

    /** Returns the figures with those files marked, so that they can be named from another folder. */
    public static Node marked(Node figures) {
        return eachItem(
                figures,
                figure -> Binder.asMap(figure)
                        .get("overlays")
                        .<Node>map(overlays ->
                                Binder.asMap(figure).with("overlays", eachItem(overlays, DrawnFiles::withFileName)))
                        .orElse(figure));
    }

    /** Returns an overlay as a map. A file's name alone is short for one. */
    public static Node.Mapping keysOf(Node overlay) {
        return overlay instanceof Node.Mapping map
                ? map
                : Node.Mapping.empty(overlay.at()).with("file", overlay);
    }

    /** Returns where an overlay names its file. */
    public static Node fileOf(Node overlay) {
        return keysOf(overlay)
                .get("file")
                .orElseThrow(() -> overlay.at()
                        .mistake("this overlay has no `file`. Write it like {file: theory.csv, name: Theory}"));
    }

    private static Node withFileName(Node overlay) {
        Node file = fileOf(overlay);
        return keysOf(overlay).with("file", new Node.FileName(file.at(), Values.file(file)));
    }

    private static Node eachItem(Node list, UnaryOperator<Node> change) {
        return new Node.Sequence(list.at(), list.items().stream().map(change).toList());
    }

    private static List<Node> itemsOf(Node.Mapping map, String key) {
        return map.get(key).map(Node::items).orElse(List.of());
    }
}
