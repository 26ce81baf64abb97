package grader.server;

import static org.assertj.core.api.Assertions.assertThat;

import grader.course.Policy;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** Builds a policy for a test, as the practice one with some fields changed. */
public final class Policies {
    private Policies() {}

    /** Names of {@link Policy}'s components and their values alternate. */
    public static Policy with(Object... namesAndValues) {
        JsonMapper mapper = JsonMapper.builder()
                .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
                .build();
        ObjectNode fields = mapper.valueToTree(Policy.PRACTICE);
        fields.put("practice", false);
        for (int i = 0; i < namesAndValues.length; i += 2) {
            assertThat(fields.propertyNames()).contains((String) namesAndValues[i]);
            fields.set((String) namesAndValues[i], mapper.valueToTree(namesAndValues[i + 1]));
        }
        return mapper.treeToValue(fields, Policy.class);
    }
}
