package org.relaylab.results.folder;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.relaylab.documents.io.FileTrees;
import org.relaylab.documents.io.InputCopy;
import org.relaylab.documents.io.PrivatePaths;

/**
 * Chooses the names by which a result folder knows its inputs; see {@link InputCopy}. A file is named from its base: the
 * outermost folder around it that holds an input or is the working folder. So a program's files keep their places beside
 * each other, and no name tells what lies above the base.
 */
final class InputNames {
    private InputNames() {}

    /** Returns a name for each file. All paths are absolute and normalised. */
    static Map<Path, String> choose(List<Path> files, Path resultFolder, Path workingFolder) {
        Path copies = resultFolder.resolve(InputCopy.FOLDER);
        Set<Path> bases = Stream.concat(files.stream().map(InputNames::parent), Stream.of(workingFolder))
                .filter(base -> !isAboveHome(base))
                .collect(Collectors.toSet());
        Map<Path, String> names = new HashMap<>();
        List<Path> taken = new ArrayList<>();
        Map<Path, List<Path>> byBase = new LinkedHashMap<>();
        for (Path file : files) {
            if (file.startsWith(copies)) {
                names.put(file, FileTrees.relativeName(resultFolder, file));
                taken.add(file);
            } else {
                byBase.computeIfAbsent(baseOf(file, bases), base -> new ArrayList<>())
                        .add(file);
            }
        }
        byBase.forEach((base, group) -> {
            Path place = freePlace(copies, group.stream().map(base::relativize).toList(), taken);
            // The original is the better one to use, since a program may need what lies around it.
            boolean leadsToOriginal =
                    place.equals(copies) && parent(resultFolder).startsWith(base) && !isAboveHome(base);
            String start = FileTrees.relativeName(resultFolder, leadsToOriginal ? base : place);
            for (Path file : group) {
                names.put(file, start + "/" + FileTrees.relativeName(base, file));
                taken.add(place.resolve(base.relativize(file)));
            }
        });
        return names;
    }

    private static Path baseOf(Path file, Set<Path> bases) {
        return bases.stream()
                .filter(parent(file)::startsWith)
                .min(Comparator.comparingInt(Path::getNameCount))
                .orElse(parent(file));
    }

    /** Returns the folder of copies or, if one of these names is taken there, a numbered folder in it. */
    private static Path freePlace(Path copies, List<Path> names, List<Path> taken) {
        Path place = copies;
        for (int number = 2; overlap(names.stream().map(place::resolve), taken); number++) {
            place = copies.resolve(Integer.toString(number));
        }
        return place;
    }

    private static boolean overlap(Stream<Path> wanted, List<Path> taken) {
        return wanted.anyMatch(one -> taken.stream().anyMatch(other -> one.startsWith(other) || other.startsWith(one)));
    }

    private static boolean isAboveHome(Path folder) {
        Path home = PrivatePaths.home();
        return folder.getNameCount() == 0 || (home.startsWith(folder) && !home.equals(folder));
    }

    private static Path parent(Path path) {
        return requireNonNull(path.getParent());
    }
}
