package org.relaylab.results.folder;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Keeps a second writer out of a result folder. It is the operating system's lock on the folder's format file, so it
 * ends with the process, however that ends.
 */
final class FolderLock implements AutoCloseable {
    /** Closing any channel to a file drops the process's lock on it, so a second one must not even be opened. */
    private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

    /** Far past the content, since on Windows a lock also keeps readers out. */
    private static final long POSITION = 1L << 30;

    private final Path file;
    private final FileChannel channel;

    private FolderLock(Path file, FileChannel channel) {
        this.file = file;
        this.channel = channel;
    }

    /** Returns whether this process holds the lock on a file, and so must not open it. */
    static boolean isHeld(Path file) throws IOException {
        return HELD.contains(file.toRealPath());
    }

    /** Locks a file, creating it with this content if it has none. Returns nothing if another run holds it. */
    static Optional<FolderLock> acquire(Path path, String content) throws IOException {
        Path file = requireNonNull(path.getParent()).toRealPath().resolve(path.getFileName());
        if (!HELD.add(file)) {
            return Optional.empty();
        }
        FolderLock lock = null;
        try {
            lock = new FolderLock(file, FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE));
            if (!tryLock(lock.channel)) {
                lock.close();
                return Optional.empty();
            }
            if (lock.channel.size() == 0) {
                lock.channel.write(UTF_8.encode(content));
            }
            return Optional.of(lock);
        } catch (IOException e) {
            HELD.remove(file);
            if (lock != null) {
                lock.channel.close();
            }
            throw e;
        }
    }

    private static boolean tryLock(FileChannel channel) {
        try {
            return channel.tryLock(POSITION, 1, false) != null;
        } catch (IOException noLocksHere) {
            // Some cluster file systems have no locks, and a run there is better than none.
            return true;
        }
    }

    @Override
    public void close() throws IOException {
        try {
            channel.close();
        } finally {
            HELD.remove(file);
        }
    }
}
