package grader.archive;

import grader.lang.source.Text;
import org.jspecify.annotations.Nullable;

/** What may still be read of a folder or an archive. What an inner archive takes is also taken from the outer ones. */
final class Allowance {
    private static final Text TOO_MANY = new Text("it holds more than {0} files", "elle contient plus de {0} fichiers");
    private static final Text TOO_LARGE =
            new Text("it unpacks to more than {0} MB", "décompressée, elle dépasse {0} Mo");
    private static final Text TOO_MUCH_TEXT =
            new Text("it holds more than {0} MB of text", "elle contient plus de {0} Mo de texte");
    private static final int MEGABYTE_BITS = 20;

    /** Thrown by an archive that is past one of its limits. */
    static final class Spent extends RuntimeException {
        private final Text reason;

        private Spent(Text reason) {
            super(reason.en());
            this.reason = reason;
        }

        Text reason() {
            return reason;
        }
    }

    private final @Nullable Allowance outer;
    private final int mostFiles;
    private final long mostBytes;
    private final long mostText;
    private long files;
    private long bytes;
    private long text;

    private Allowance(@Nullable Allowance outer, int mostFiles, long megabytes, long megabytesOfText) {
        this.outer = outer;
        this.mostFiles = mostFiles;
        this.mostBytes = megabytes << MEGABYTE_BITS;
        this.mostText = megabytesOfText << MEGABYTE_BITS;
    }

    static Allowance forClass() {
        return new Allowance(null, 100_000, 4096, 96);
    }

    Allowance forInnerArchive() {
        return new Allowance(this, 5000, 128, 8);
    }

    /** Refuses an archive by its table of contents, before that is held in memory. */
    void expectFiles(long count) {
        if (files + count > mostFiles) {
            throw new Spent(TOO_MANY.with(mostFiles));
        }
    }

    void takeFile(long size) {
        expectFiles(1);
        files++;
        takeBytes(size);
    }

    void takeBytes(long size) {
        if (size > mostBytes - bytes) {
            throw new Spent(TOO_LARGE.with(mostBytes >> MEGABYTE_BITS));
        }
        bytes += Math.max(0, size);
    }

    void takeText(long length) {
        text += length;
        if (text > mostText) {
            throw new Spent(TOO_MUCH_TEXT.with(mostText >> MEGABYTE_BITS));
        }
    }

    /** Charges the outer archive for what this one gave. */
    void settle() {
        abandon();
        if (outer != null) {
            outer.expectFiles(files);
            outer.files += files;
            outer.takeText(text);
        }
    }

    /** Charges the outer archive for the work alone, so that many refused archives cannot take for ever. */
    void abandon() {
        if (outer != null) {
            outer.takeBytes(bytes);
        }
    }
}
