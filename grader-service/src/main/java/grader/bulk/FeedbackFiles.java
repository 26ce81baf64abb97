package grader.bulk;

import static java.nio.charset.StandardCharsets.UTF_8;

import grader.handin.Handin;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes each student's page, and the zip of them that the LMS takes back. */
final class FeedbackFiles {
    private static final int LONGEST_NAME = 60;
    private static final Pattern UNSAFE = Pattern.compile("[^\\p{L}\\p{M}\\p{N} ._@()'-]|^[-.@ ']");
    private static final Pattern WINDOWS_DEVICE = Pattern.compile("(?i)(con|prn|aux|nul|com\\d|lpt\\d)(\\..*)?");

    private final Path folder;
    private final Map<String, Path> pages = new HashMap<>();

    FeedbackFiles(Path folder, List<Handin> handins) {
        this.folder = folder;
        Set<String> taken = new HashSet<>();
        for (Handin handin : handins) {
            String stem = stem(handin.student());
            String name = stem;
            for (int number = 2; !taken.add(name.toLowerCase(Locale.ROOT)); number++) {
                name = stem + "-" + number;
            }
            pages.put(handin.student(), folder.resolve(name + ".html"));
        }
    }

    /** Safe to call from many threads. */
    void write(String student, String page) throws IOException {
        Files.write(pageOf(student), page.getBytes(UTF_8));
    }

    /** Writes nothing where the LMS takes no zip. */
    void zip(List<Handin> handins, Path zip) throws IOException {
        List<Handin> returnable = handins.stream()
                .filter(handin -> handin.feedbackPath().isPresent())
                .toList();
        if (returnable.isEmpty()) {
            return;
        }
        try (ZipOutputStream out = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(zip)))) {
            out.setLevel(Deflater.BEST_SPEED);
            for (Handin handin : returnable) {
                out.putNextEntry(new ZipEntry(handin.feedbackPath().orElseThrow()));
                Files.copy(pageOf(handin.student()), out);
            }
        }
    }

    private Path pageOf(String student) {
        return Objects.requireNonNull(pages.get(student));
    }

    private String stem(String student) {
        String safe = UNSAFE.matcher(student.substring(0, Math.min(student.length(), LONGEST_NAME)))
                .replaceAll("_");
        String stem = safe.isEmpty() || WINDOWS_DEVICE.matcher(safe).matches() ? "_" + safe : safe;
        try {
            return String.valueOf(folder.resolve(stem).getFileName());
        } catch (InvalidPathException notInThisLocale) {
            return stem.replaceAll("\\P{ASCII}", "_");
        }
    }
}
