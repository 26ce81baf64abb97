package grader.archive;

import java.io.IOException;
import java.util.function.Consumer;

/** A folder or an archive. */
interface Container {
    /** Passes on each file, in the order in which they are stored. */
    void list(Allowance allowance, Consumer<Member> members) throws IOException;
}
