package grader.archive;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** The formats of archives. */
enum Packing {
    ZIP,
    TAR,
    GZIP,
    BZIP2,

    /** 7z, rar, xz and zstd. */
    UNSUPPORTED;

    static final int HEAD_LENGTH = 512;

    private static final int TAR_MAGIC_OFFSET = 257;

    /** These are zip files too, but no archives to their users. */
    private static final Pattern DOCUMENT =
            Pattern.compile("(?is).*\\.(doc[xm]|xls[xm]|pptx|od[tspg]|pages|numbers|key|jar|epub|xps)");

    private static final List<String> UNSUPPORTED_STARTS = List.of("7z\274\257", "Rar!\32", "\3757zXZ", "(\265/\375");

    /** Told by content, whatever the file's extension. */
    static Optional<Packing> of(String name, byte[] head) {
        String start = new String(head, 0, Math.min(head.length, 10), StandardCharsets.ISO_8859_1);
        if (start.startsWith("PK\3\4") || start.startsWith("PK\5\6")) {
            return DOCUMENT.matcher(name).matches() ? Optional.empty() : Optional.of(ZIP);
        }
        if (start.startsWith("\37\213")) {
            return Optional.of(GZIP);
        }
        if (start.startsWith("BZh") && start.endsWith("1AY&SY")) {
            return Optional.of(BZIP2);
        }
        if (UNSUPPORTED_STARTS.stream().anyMatch(start::startsWith)) {
            return Optional.of(UNSUPPORTED);
        }
        return isTar(head) ? Optional.of(TAR) : Optional.empty();
    }

    static boolean isTar(byte[] head) {
        return head.length >= HEAD_LENGTH
                && new String(head, TAR_MAGIC_OFFSET, 5, StandardCharsets.ISO_8859_1).equals("ustar")
                && head[TAR_MAGIC_OFFSET - 1] == 0;
    }

    Container open(String name, Source source) {
        return this == ZIP ? new Zip(source) : new Tar(name, source, this);
    }
}
