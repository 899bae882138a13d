package org.relaylab.cli;

import java.io.IOException;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.Path;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;
import org.relaylab.documents.Location;
import org.relaylab.documents.Spelling;
import org.relaylab.documents.text.ShellWords;
import org.relaylab.host.plugins.Catalog;
import org.relaylab.host.plugins.Installation;
import org.relaylab.scaffold.Scaffold;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "new", description = "Write a working plugin project, to be built with Maven.")
@SuppressWarnings("NullAway.Init") // picocli fills in what is required.
final class NewCommand extends Subcommand {
    @Parameters(
            index = "0",
            paramLabel = "KIND",
            completionCandidates = Kinds.class,
            description = "One of: ${COMPLETION-CANDIDATES}.")
    String kindText;

    @Parameters(index = "1", paramLabel = "NAME", description = "What experiments will call it, such as my-rule.")
    String name;

    @Option(names = "--dir", paramLabel = "DIR", description = "A new or empty folder. Default: ./NAME.")
    @Nullable
    Path dir;

    @Override
    public Integer call() {
        Location at = Location.of("relaylab new");
        Installation installation = Installation.current();
        String kind = Scaffold.KINDS.get(Spelling.require("kind", kindText, Scaffold.KINDS, at));
        Scaffold scaffold = at.blame(() -> new Scaffold(kind, name, installation.home()));
        // Of any kind, since the project's experiment uses the name as a label too.
        if (Catalog.of(installation, warning -> {}).named(name).stream()
                .anyMatch(offer -> offer.jar().isBundled())) {
            throw at.mistake("'" + name
                    + "' is a bundled plugin, which yours would hide. Take another name, such as 'my-" + name + "'");
        }
        Path folder = dir == null ? Path.of(name) : dir;
        try {
            scaffold.writeTo(folder);
        } catch (DirectoryNotEmptyException e) {
            throw Location.of(folder)
                    .mistake("this folder is not empty. Take another name, or give another folder with --dir")
                    .because(e);
        } catch (IOException e) {
            throw Location.of(folder).failure("cannot be written", e);
        }
        console.print(
                """
                Wrote the %s '%s'. Its code is in %s. To try it:

                    cd %s
                    mvn -q package
                    relaylab run experiment.yaml
                """.formatted(kind, name, folder.resolve(scaffold.source()), ShellWords.quote(folder.toString())));
        return Status.DONE;
    }

    /** The kinds, for the help and for shell completion. */
    static final class Kinds implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Scaffold.KINDS.iterator();
        }
    }
}
