package grader.archive;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The names of an archive's entries, as different systems write them. */
final class EntryNames {
    private static final Set<String> LITTER_FOLDERS =
            Set.of("__macosx", "__pycache__", "_build", "$recycle.bin", "system volume information");
    private static final Set<String> LITTER_FILES = Set.of("thumbs.db", "desktop.ini", "ehthumbs.db", "icon\r");

    /** A flat download puts the student's name in front, as in {@code ann_12_34_.DS_Store}. */
    private static final Pattern LITTER_FILE =
            Pattern.compile("(?s).*(~|\\.ds_store|\\.sw[op]|:zone\\.identifier)|~\\$.*|#.*#");

    private static final Pattern DRIVE = Pattern.compile("[A-Za-z]:/");

    private EntryNames() {}

    /** UTF-8 where it is valid, as macOS and Linux write without saying so; else the code page of DOS. */
    static String decode(byte[] name) {
        try {
            return UTF_8.newDecoder().decode(ByteBuffer.wrap(name)).toString();
        } catch (CharacterCodingException notUtf8) {
            return new String(name, Charset.forName("IBM437"));
        }
    }

    /** With accents joined to their letters, and one {@code /} between folders. */
    static String tidy(String name) {
        String slashed = Normalizer.normalize(name, Normalizer.Form.NFC).replace('\\', '/');
        String parts = parts(slashed).stream().filter(part -> !part.equals(".")).collect(joining("/"));
        return slashed.startsWith("/") ? "/" + parts : parts;
    }

    static boolean climbsOut(String name) {
        return name.startsWith("/")
                || DRIVE.matcher(name).lookingAt()
                || parts(name).contains("..");
    }

    static boolean isLitter(String name) {
        List<String> parts = parts(name.toLowerCase(Locale.ROOT));
        if (parts.isEmpty() || parts.stream().anyMatch(EntryNames::isLitterFolder)) {
            return true;
        }
        String last = parts.get(parts.size() - 1);
        return LITTER_FILES.contains(last) || LITTER_FILE.matcher(last).matches();
    }

    static boolean isLitterFolder(String part) {
        return part.startsWith(".") || LITTER_FOLDERS.contains(part.toLowerCase(Locale.ROOT));
    }

    private static List<String> parts(String name) {
        return Stream.of(name.split("/", -1)).filter(part -> !part.isEmpty()).toList();
    }
}
