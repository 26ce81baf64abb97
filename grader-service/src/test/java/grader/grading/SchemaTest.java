package grader.grading;

import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import grader.exercise.ExerciseFiles;
import grader.exercise.ExerciseShelf;
import grader.grading.variant.Generators;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Loading does not use the schema, since a validator takes longer to start than a check may. This ties the two. */
class SchemaTest {
    private static final JsonNode JSON = new JsonMapper().readTree(ExerciseShelf.schema());
    private static final Schema SCHEMA = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
            .getSchema(ExerciseShelf.schema());

    /** The keys that a part of the schema describes, with those of the part that it refers to. */
    private static Set<String> keysOf(JsonNode part) {
        Set<String> keys = new HashSet<>(part.path("properties").propertyNames());
        if (part.has("$ref")) {
            keys.addAll(keysOf(JSON.at(part.get("$ref").asString().substring(1))));
        }
        return keys;
    }

    @Test
    void describesExactlyTheKindsAndKeysThatAreRead() {
        assertThat(JSON.at("/properties/kind/enum").valueStream().map(JsonNode::asString))
                .containsExactlyInAnyOrderElementsOf(Kinds.byName().keySet());
        Kinds.byName().forEach((name, kind) -> {
            Set<String> described = keysOf(JSON);
            described.addAll(keysOf(JSON.at("/$defs/" + name)));
            assertThat(described).as(name).isEqualTo(Exercise.keysOf(List.of(kind)));
        });
        Generators.byLanguage().forEach((language, generator) -> {
            Set<String> described = keysOf(JSON.at("/$defs/" + language + "-generator"));
            described.remove("language");
            assertThat(described).as(language).isEqualTo(generator.keys());
        });
    }

    @Test
    void acceptsEveryShippedExerciseButNotWithAnotherKey() {
        assertThat(ExerciseShelf.shipped().exercises())
                .hasSizeGreaterThanOrEqualTo(12)
                .allSatisfy(files -> {
                    String manifest = files.text(ExerciseFiles.MANIFEST).orElseThrow();
                    assertThat(SCHEMA.validate(manifest, InputFormat.YAML))
                            .as(files.id())
                            .isEmpty();
                    assertThat(SCHEMA.validate(manifest + "\npionts: 1", InputFormat.YAML))
                            .as(files.id())
                            .isNotEmpty();
                });
    }
}
