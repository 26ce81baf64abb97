package grader.exercise;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;

/** The folder {@code exercises}, as it is packed in the jar. */
public final class ShippedFiles {
    private static final SortedMap<String, String> FILES = Collections.unmodifiableSortedMap(unzip());

    private ShippedFiles() {}

    /** Each text by its path. */
    public static SortedMap<String, String> read() {
        return FILES;
    }

    private static SortedMap<String, String> unzip() {
        SortedMap<String, String> files = new TreeMap<>();
        InputStream archive = Objects.requireNonNull(ShippedFiles.class.getResourceAsStream("shipped.zip"));
        try (ZipInputStream zip = new ZipInputStream(archive)) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                files.put(entry.getName(), new String(zip.readAllBytes(), StandardCharsets.UTF_8));
            }
        } catch (IOException damaged) {
            throw new UncheckedIOException(damaged);
        }
        return files;
    }
}
