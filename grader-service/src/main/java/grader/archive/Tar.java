package grader.archive;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.charset.StandardCharsets;
import java.util.function.Consumer;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.io.input.CloseShieldInputStream;
import org.apache.commons.io.input.ProxyInputStream;

/** A tar archive, perhaps compressed; or one compressed file, which is then its only member. */
record Tar(String name, Source source, Packing packing) implements Container {
    /** Long names and other headers are held in memory, and are not counted as files. */
    private static final int LONGEST_HEADER = 1 << 20;

    @Override
    public void list(Allowance allowance, Consumer<Member> members) throws IOException {
        try (InputStream in = new BufferedInputStream(unpacked())) {
            in.mark(Packing.HEAD_LENGTH);
            byte[] head = in.readNBytes(Packing.HEAD_LENGTH);
            in.reset();
            if (Packing.isTar(head)) {
                list(new Rationed(in), allowance, members);
            } else {
                String inner = name.substring(name.lastIndexOf('/') + 1).replaceFirst("(?i)\\.(gz|bz2)$", "");
                members.accept(new Member.Ordinary(inner, 0, () -> CloseShieldInputStream.wrap(in)));
            }
        }
    }

    private InputStream unpacked() throws IOException {
        InputStream in = new BufferedInputStream(Channels.newInputStream(source.open()));
        return switch (packing) {
            case GZIP -> new GZIPInputStream(in, 1 << 16);
            case BZIP2 -> new BZip2CompressorInputStream(in, true);
            default -> in;
        };
    }

    private static void list(Rationed in, Allowance allowance, Consumer<Member> members) throws IOException {
        // Read byte for byte, so that a name's encoding can be told afterwards.
        TarArchiveInputStream tar = new TarArchiveInputStream(in, StandardCharsets.ISO_8859_1.name());
        in.allow(LONGEST_HEADER);
        for (TarArchiveEntry entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
            in.allow(entry.getSize() + LONGEST_HEADER);
            if (entry.isDirectory()) {
                allowance.takeFile(entry.getSize());
            } else {
                members.accept(member(tar, entry, allowance));
            }
        }
        // The checksum of a compressed archive is at its very end.
        in.transferTo(OutputStream.nullOutputStream());
    }

    private static Member member(TarArchiveInputStream tar, TarArchiveEntry entry, Allowance allowance) {
        String name = nameOf(entry);
        boolean isLink = entry.isSymbolicLink() || entry.isLink();
        if (isLink || entry.isSparse() || entry.isFIFO() || entry.isCharacterDevice() || entry.isBlockDevice()) {
            allowance.takeBytes(entry.getSize());
            return new Member.Refused(name, isLink ? Member.Refused.LINK : Member.Refused.SPECIAL);
        }
        return new Member.Ordinary(name, entry.getSize(), () -> CloseShieldInputStream.wrap(tar));
    }

    /** A name from an extended header is already decoded, and is then not valid UTF-8 byte for byte. */
    private static String nameOf(TarArchiveEntry entry) {
        String name = entry.getName();
        String asUtf8 = new String(name.getBytes(StandardCharsets.ISO_8859_1), UTF_8);
        return name.chars().allMatch(each -> each <= 0xFF) && asUtf8.indexOf('\uFFFD') < 0 ? asUtf8 : name;
    }

    /** Fails when more is read than the current entry accounts for. */
    private static final class Rationed extends ProxyInputStream {
        private long left;

        Rationed(InputStream in) {
            super(in);
        }

        void allow(long bytes) {
            left = bytes;
        }

        @Override
        protected void afterRead(int count) throws IOException {
            left -= Math.max(0, count);
            if (left < 0) {
                throw new IOException("a header is too long");
            }
        }
    }
}
