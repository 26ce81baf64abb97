package grader.archive;

import java.util.function.Consumer;
import java.io.IOException;

/** A folder or an archive. */
interface Container {
    /** Passes on each file, in the order in which they are stored. */
    void list(Allowance allowance, Consumer<Member> members) throws IOException;
}
