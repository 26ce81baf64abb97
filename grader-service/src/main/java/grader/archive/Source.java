package grader.archive;

import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;

/** The bytes of an archive, on disk or in memory. */
interface Source {
    SeekableByteChannel open() throws IOException;

    static Source of(Path file) {
        return () -> Files.newByteChannel(file);
    }

    static Source of(byte[] bytes) {
        return () -> new SeekableInMemoryByteChannel(bytes);
    }

    /** Its first bytes, which tell its format. */
    default byte[] head() throws IOException {
        try (InputStream in = Channels.newInputStream(open())) {
            return in.readNBytes(Packing.HEAD_LENGTH);
        }
    }
}
