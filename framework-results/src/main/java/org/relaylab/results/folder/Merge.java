package org.relaylab.results.folder;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.relaylab.documents.Location;
import org.relaylab.documents.Mistakes;
import org.relaylab.results.store.Block;
import org.relaylab.results.store.StorageException;
import org.relaylab.results.store.TrialStore;
import org.relaylab.results.study.Plan;
import org.relaylab.results.study.Shard;
import org.relaylab.results.study.Study;

/** Joins result folders of one experiment, such as its shards. */
public final class Merge {
    private final List<ResultFolder> sources;
    private final Description description;
    /** The folder that the description comes from. */
    private final Path described;

    /** Opens the folders, and refuses them if they are of different experiments. */
    public Merge(List<Path> folders) {
        sources = Mistakes.readEach(folders, ResultFolder::read);
        List<Description> all = Mistakes.readEach(sources, ResultFolder::description);
        description =
                all.stream().max(Comparator.comparingInt(Description::shards)).orElseThrow();
        described = folders.get(all.indexOf(description));
        for (int i = 1; i < all.size(); i++) {
            requireSame(all.get(0), folders.get(0), all.get(i), folders.get(i));
        }
    }

    /** Returns the experiment that they share. */
    public Description description() {
        return description;
    }

    /** Copies into a folder whatever it lacks. Returns the shards of which it then still lacks trials. */
    public List<Shard> into(ResultFolder target) {
        return into(target, UnaryOperator.identity());
    }

    /** Does the same, with a change to the message of each failure. */
    public List<Shard> into(ResultFolder target, UnaryOperator<String> reword) {
        if (target.isDescribed()) {
            requireSame(description, sources.get(0).path(), target.description(), target.path());
        }
        description.plan().points().forEach(point -> requireOneModel(point, target));
        try {
            target.begin(StoredInputs.transfer(description, described, target.path()));
        } catch (IOException e) {
            throw new StorageException(target.path(), e);
        }
        Set<Integer> missing = new TreeSet<>();
        for (Plan.Point point : description.plan().points()) {
            point.logs().forEach(target.store()::repair);
            copy(point, target.store(), reword, missing);
        }
        return description.shards() == 1
                ? List.of()
                : missing.stream()
                        .map(index -> new Shard(index, description.shards()))
                        .toList();
    }

    /** No hash covers what a program reads by itself. So each shard has its first trials too, and they must agree. */
    private void requireOneModel(Plan.Point point, ResultFolder target) {
        Study study = description.plan().study();
        int trials = (int) Math.min(Block.MOST_TRIALS, point.trials().max());
        List<Block> known = target.store().read(point, 0, trials);
        for (ResultFolder source : sources) {
            List<Block> blocks = source.store().read(point, 0, trials);
            for (int a = 0; a < blocks.size(); a++) {
                OptionalLong trial = known.get(a).firstContradiction(blocks.get(a), study.metrics());
                if (trial.isPresent()) {
                    throw Location.of(source.path())
                            .mistake("trial " + trial.getAsLong() + " of '"
                                    + study.allocators().get(a)
                                    + "' differs from that in an earlier folder or in " + target.path()
                                    + ". Its program has changed between the runs, or uses random numbers that are not"
                                    + " the trial's own. Run the older shards again, and merge into a new folder");
                }
                known.get(a).fill(blocks.get(a));
            }
        }
    }

    /** Copies a point's trials, and notes the shards of those that no folder has. */
    private void copy(Plan.Point point, TrialStore target, UnaryOperator<String> reword, Set<Integer> missing) {
        long trials = point.trials().max();
        long first = 0;
        while (first < trials) {
            long stored = Math.min(trials, nextStored(point, first, target));
            if (stored > first) {
                IntStream.rangeClosed(shardOf(first, trials), shardOf(stored - 1, trials))
                        .forEach(missing::add);
                first = stored;
                continue;
            }
            int count = (int) Math.min(Block.MOST_TRIALS, trials - first);
            for (Block block : copy(point, first, count, target, reword)) {
                IntStream.range(0, count)
                        .filter(block::isMissing)
                        .forEach(offset -> missing.add(shardOf(block.first() + offset, trials)));
            }
            first += count;
        }
    }

    private long nextStored(Plan.Point point, long trial, TrialStore target) {
        return sources.stream()
                .mapToLong(source -> source.store().nextStored(point, trial))
                .reduce(target.nextStored(point, trial), Math::min);
    }

    private List<Block> copy(
            Plan.Point point, long first, int trials, TrialStore target, UnaryOperator<String> reword) {
        List<Block> merged = target.read(point, first, trials);
        for (int a = 0; a < merged.size(); a++) {
            String log = point.logs().get(a);
            boolean changed = false;
            for (ResultFolder source : sources) {
                changed |= source.store().readInto(log, merged.get(a));
            }
            if (changed) {
                merged.get(a).reword(reword);
                target.append(log, merged.get(a));
            }
        }
        return merged;
    }

    /** The inverse of {@link Shard#from}. */
    private int shardOf(long trial, long trials) {
        return (int) (((trial + 1) * description.shards() - 1) / trials);
    }

    private static void requireSame(Description one, Path oneFolder, Description other, Path otherFolder) {
        Study a = one.plan().study();
        Study b = other.plan().study();
        if (one.plan().points().equals(other.plan().points())
                && a.axes().equals(b.axes())
                && a.allocators().equals(b.allocators())
                && a.metrics().equals(b.metrics())) {
            return;
        }
        Set<String> hashes = one.manifest().inputs().map(Manifest.Input::sha256).collect(Collectors.toSet());
        List<String> lines = one.experiment().lines().toList();
        String difference = other.experiment()
                .lines()
                .filter(line -> !lines.contains(line) && !line.matches("(name|plugins):.*"))
                .findFirst()
                .map(line -> "it has `" + line.strip() + "`")
                .or(() -> other.manifest()
                        .inputs()
                        .filter(input -> !hashes.contains(input.sha256()))
                        .findFirst()
                        .map(input -> "its " + input.name() + " is another"))
                .orElse("compare their experiment.yaml and manifest.json");
        throw Location.of(otherFolder)
                .mistake("this is a different experiment from " + oneFolder + ": " + difference
                        + ". Merge only runs of the same experiment, with the same plugins");
    }
}
