package org.relaylab.host.options;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.relaylab.api.Command;
import org.relaylab.documents.Mistakes;
import org.relaylab.documents.Node;
import org.relaylab.documents.Sha256;
import org.relaylab.documents.Values;

/** Reads the options that name files and programs, and hashes each file once. */
public final class InputFiles {
    private static final Pattern WORD = Pattern.compile("\"([^\"]*)\"|'([^']*)'|(\\S+)");

    private final boolean allowCommands;
    private final Map<Path, String> hashes = new ConcurrentHashMap<>();

    /** Makes a reader that accepts programs only if the user has allowed them. */
    public InputFiles(boolean allowCommands) {
        this.allowCommands = allowCommands;
    }

    /** Returns a file's hash, as it was when first asked for. */
    public String sha256(Path file) {
        return hashes.computeIfAbsent(file, Sha256::of);
    }

    Setting file(Node node) {
        Path file = Values.file(node);
        return new Setting(new Node.FileName(node.at(), file), sha256(file), List.of(), List.of(file), parts -> file);
    }

    Setting command(Node node) {
        List<Node> written = node instanceof Node.Scalar ? split(node) : node.items();
        List<Setting> words = written.stream()
                .map(word -> isFile(word) ? file(word) : Setting.text(word))
                .toList();
        List<Node> effective = words.stream().map(Setting::effective).toList();
        Command command = node.at()
                .blame(() -> Command.of(effective.stream().map(Node::text).toList()));
        if (!allowCommands) {
            throw node.at()
                    .mistake("this would run the program `" + command + "`. If you trust it, add --allow-commands");
        }
        return Setting.of(new Node.Sequence(node.at(), effective), words, made -> command);
    }

    private static List<Node> split(Node line) {
        return WORD.matcher(line.text())
                .results()
                .<Node>map(word -> new Node.Scalar(
                        line.at(),
                        word.group(3) != null
                                ? word.group()
                                : word.group().substring(1, word.group().length() - 1)))
                .toList();
    }

    private static boolean isFile(Node word) {
        return new Mistakes().read(() -> Values.file(word)).isPresent();
    }
}
