package grader.demo;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.SerializationFeature;
import tools.jackson.databind.json.JsonMapper;

/** The one place where the demo's secrets are kept readable. */
record DemoAccountsFile(Path path) {
    private static final JsonMapper JSON = JsonMapper.builder()
            .enable(SerializationFeature.INDENT_OUTPUT)
            .enable(DeserializationFeature.FAIL_ON_NULL_CREATOR_PROPERTIES)
            .build();

    /** No accounts if the file is missing or damaged. */
    List<DemoAccount> read() {
        try {
            DemoAccount[] accounts = JSON.readValue(Files.readAllBytes(path), DemoAccount[].class);
            return Stream.ofNullable(accounts)
                    .flatMap(Arrays::stream)
                    .filter(Objects::nonNull)
                    .toList();
        } catch (IOException | JacksonException missingOrDamaged) {
            return List.of();
        }
    }

    void write(List<DemoAccount> accounts) {
        try {
            // A temporary file is its owner's alone from the start, and the move shows it whole or not at all.
            Path draft = Files.createTempFile(path.toAbsolutePath().getParent(), "demo-accounts", ".tmp");
            Files.writeString(draft, JSON.writeValueAsString(accounts) + "\n");
            Files.move(draft, path, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
