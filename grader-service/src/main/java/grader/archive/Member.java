package grader.archive;

import grader.lang.source.Text;
import java.io.IOException;
import java.io.InputStream;

/** A file of a folder or an archive. */
sealed interface Member {
    /** With {@code /} between folders. */
    String name();

    interface Content {
        InputStream open() throws IOException;
    }

    /** Its content can be read only until the next member is asked for. */
    record Ordinary(String name, long size, Content content) implements Member {}

    record Refused(String name, Text reason) implements Member {
        static final Text LINK = new Text("it is a link, which is not followed", "c’est un lien, qui n’est pas suivi");
        static final Text SPECIAL = new Text("it is no ordinary file", "ce n’est pas un fichier ordinaire");
    }
}
