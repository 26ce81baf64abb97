package grader.archive;

import grader.lang.source.Text;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.SeekableByteChannel;
import java.util.Collections;
import java.util.Set;
import java.util.function.Consumer;
import java.util.zip.CRC32;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.archivers.zip.ZipMethod;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.input.ChecksumInputStream;

/** A zip archive, read by its table of contents, which alone says which entries are links. */
record Zip(Source source) implements Container {
    private static final Text LOCKED = new Text(
            "it has a password, or is compressed in a way that is not read",
            "il a un mot de passe, ou est compressé d’une manière qui n’est pas lue");
    private static final Set<Integer> METHODS = Set.of(
            ZipMethod.STORED.getCode(),
            ZipMethod.DEFLATED.getCode(),
            ZipMethod.ENHANCED_DEFLATED.getCode(),
            ZipMethod.BZIP2.getCode());
    private static final int END_SIGNATURE = 0x06054b50;
    private static final int END_64_SIGNATURE = 0x06064b50;
    private static final int END_LENGTH = 22;
    private static final int LONGEST_TAIL = 66_000;

    @Override
    public void list(Allowance allowance, Consumer<Member> members) throws IOException {
        try (SeekableByteChannel channel = source.open()) {
            allowance.expectFiles(declaredCount(channel));
            try (ZipFile zip = ZipFile.builder().setSeekableByteChannel(channel).get()) {
                for (ZipArchiveEntry entry : Collections.list(zip.getEntriesInPhysicalOrder())) {
                    String name = nameOf(entry);
                    if (!name.endsWith("/") && !name.endsWith("\\")) {
                        members.accept(member(zip, entry, name));
                    }
                }
            }
        }
    }

    private static Member member(ZipFile zip, ZipArchiveEntry entry, String name) {
        if (entry.isUnixSymlink()) {
            return new Member.Refused(name, Member.Refused.LINK);
        }
        if (entry.getGeneralPurposeBit().usesEncryption() || !METHODS.contains(entry.getMethod())) {
            return new Member.Refused(name, LOCKED);
        }
        return new Member.Ordinary(name, entry.getSize(), () -> checked(zip, entry));
    }

    /** A damaged answer must not be graded as if the student had written it so. */
    private static InputStream checked(ZipFile zip, ZipArchiveEntry entry) throws IOException {
        return ChecksumInputStream.builder()
                .setInputStream(zip.getInputStream(entry))
                .setChecksum(new CRC32())
                .setCountThreshold(-1)
                .setExpectedChecksumValue(entry.getCrc())
                .get();
    }

    private static String nameOf(ZipArchiveEntry entry) {
        boolean declared = entry.getNameSource() == ZipArchiveEntry.NameSource.UNICODE_EXTRA_FIELD;
        return declared ? entry.getName() : EntryNames.decode(entry.getRawName());
    }

    /** The number of entries that the records at the archive's end give. The library tells it only after loading them. */
    private static long declaredCount(SeekableByteChannel channel) throws IOException {
        ByteBuffer tail = ByteBuffer.allocate((int) Math.min(channel.size(), LONGEST_TAIL));
        IOUtils.readFully(channel.position(channel.size() - tail.capacity()), tail.order(ByteOrder.LITTLE_ENDIAN));
        int end = tail.capacity() - END_LENGTH;
        while (end >= 0 && tail.getInt(end) != END_SIGNATURE) {
            end--;
        }
        // A zip64 record of 56 bytes, and its locator of 20, come just before.
        int end64 = end - 76;
        if (end64 >= 0 && tail.getInt(end64) == END_64_SIGNATURE) {
            return tail.getLong(end64 + 32);
        }
        return end < 0 ? 0 : Short.toUnsignedInt(tail.getShort(end + 10));
    }
}
