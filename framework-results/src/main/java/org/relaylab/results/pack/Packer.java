package org.relaylab.results.pack;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.relaylab.documents.Location;
import org.relaylab.documents.io.FileTrees;
import org.relaylab.documents.io.PrivatePaths;
import org.relaylab.results.folder.Description;
import org.relaylab.results.folder.Manifest;
import org.relaylab.results.folder.Merge;
import org.relaylab.results.folder.ResultFolder;
import org.relaylab.results.folder.StoredInputs;
import org.relaylab.results.summary.Summary;

/**
 * Packs a result folder. It makes a new folder from the experiment's own trials and inputs, and packs that. So nothing else
 * that the author's folder holds can get in: no abandoned work, no notes, and no report that quotes a program's output.
 */
public final class Packer {
    private Packer() {}

    /**
     * Writes the pack, and returns its inputs.
     *
     * @param publisher writes the figures and the report into the new folder
     */
    public static List<Manifest.Input> pack(ResultFolder folder, Path to, BiConsumer<ResultFolder, Summary> publisher)
            throws IOException {
        Path work = Files.createTempDirectory(requireNonNull(to.toAbsolutePath().getParent()), ".pack");
        try {
            Description description;
            try (ResultFolder copy = ResultFolder.write(work)) {
                description = copy(folder, copy);
                Summary summary = copy.summarise(description, nobodyHasItOpen -> {});
                if (summary.isPartial()) {
                    throw Location.of(folder.path())
                            .mistake(
                                    "some trials are not computed yet. Finish the run, or merge all shards, and pack again");
                }
                publisher.accept(copy, summary);
            }
            Archive.write(work, FileTrees.files(work), to);
            return StoredInputs.copied(description);
        } finally {
            FileTrees.delete(work);
        }
    }

    /** Returns a text as a pack has it: with no absolute path, since that can tell who wrote it. */
    public static String shared(String text) {
        return PrivatePaths.shorten(text, Stream.empty());
    }

    private static Description copy(ResultFolder from, ResultFolder to) throws IOException {
        // A failure's first line says who failed and how. The others may hold anything that a program printed.
        new Merge(List.of(from.path()))
                .into(to, failure -> shared(failure.lines().findFirst().orElse("")));
        // A folder that has no copies of its own may have been given them by hand.
        Description description =
                StoredInputs.withCopiesOnly(StoredInputs.transfer(to.description(), from.path(), to.path()));
        StoredInputs.require(
                description,
                to.path(),
                from.path(),
                "Put the original there, or run the experiment into this folder again");
        to.begin(description.withText(Packer::shared));
        return to.description();
    }
}
