package grader.submission;

import jakarta.persistence.AttributeConverter;
import jakarta.persistence.Converter;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.json.JsonWriteFeature;
import tools.jackson.databind.json.JsonMapper;

/**
 * Stores text as a JSON string in ASCII. An answer may hold a NUL, which PostgreSQL refuses, or half a surrogate pair,
 * which UTF-8 cannot encode; either must come back as it was sent.
 */
@Converter
public class ExactText implements AttributeConverter<String, String> {
    private static final JsonMapper JSON =
            JsonMapper.builder().enable(JsonWriteFeature.ESCAPE_NON_ASCII).build();

    @Override
    public @Nullable String convertToDatabaseColumn(@Nullable String text) {
        return text == null ? null : JSON.writeValueAsString(text);
    }

    @Override
    public @Nullable String convertToEntityAttribute(@Nullable String column) {
        return column == null ? null : JSON.readValue(column, String.class);
    }
}
