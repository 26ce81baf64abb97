package grader.server;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * What {@code serve} was asked for.
 *
 * @param port 0 for any free port
 * @param exercises a folder of exercises to load beside the shipped ones
 */
public record ServerSettings(
        String host, int port, Path data, @Nullable Path exercises, boolean demo, boolean allowPrivateUrls) {

    public Path demoAccountsFile() {
        return data.resolve("demo-accounts.json");
    }
}
