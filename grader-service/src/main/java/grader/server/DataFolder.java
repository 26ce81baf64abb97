package grader.server;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;

/** The folder of the database, held against other servers until it is closed or the process ends. */
final class DataFolder implements AutoCloseable {
    private final Path path;
    private final FileChannel lock;

    private DataFolder(Path path, FileChannel lock) {
        this.path = path;
        this.lock = lock;
    }

    static DataFolder claim(Path given) {
        Path path = given.toAbsolutePath().normalize();
        if (path.toString().contains(";")) {
            throw new CannotStart("The path of the data folder cannot hold a semicolon: " + path);
        }
        try {
            create(path);
            FileChannel lock =
                    FileChannel.open(path.resolve("server.lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            if (lock.tryLock() == null) {
                lock.close();
                throw new CannotStart(
                        "Another server is using the data folder " + path + ". Stop it, or give another --data.");
            }
            return new DataFolder(path, lock);
        } catch (IOException e) {
            throw new CannotStart("Cannot write in the data folder " + path + ". Give another --data.", e);
        }
    }

    /** Others on the machine have no business reading answers and password hashes. */
    private static void create(Path path) throws IOException {
        if (Files.isDirectory(path)) {
            return;
        }
        Files.createDirectories(path);
        if (path.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            Files.setPosixFilePermissions(path, PosixFilePermissions.fromString("rwx------"));
        }
    }

    String databaseUrl() {
        return String.join(
                ";",
                // With file: in place of retry:, one interrupted thread would close the database for all.
                "jdbc:h2:retry:" + path.resolve("grader"),
                // By default H2 writes a commit half a second later, and a kill loses it.
                "WRITE_DELAY=0",
                "LOCK_TIMEOUT=30000",
                // Spring closes it, once the last request and job have ended.
                "DB_CLOSE_ON_EXIT=FALSE");
    }

    @Override
    public void close() {
        try {
            lock.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
