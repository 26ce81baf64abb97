package grader.submission;

import jakarta.persistence.AttributeConverter;
import jakarta.persistence.Converter;
import tools.jackson.core.json.JsonWriteFeature;
import tools.jackson.databind.json.JsonMapper;

/**
 * Stores text as a JSON string in ASCII. An answer may hold a NUL, which PostgreSQL refuses, or half a surrogate pair,
 * which UTF-8 cannot encode; either must come back as it was sent.
 */
@Converter
class ExactText implements AttributeConverter<String, String> {
    private static final JsonMapper JSON =
            JsonMapper.builder().enable(JsonWriteFeature.ESCAPE_NON_ASCII).build();

    @Override
    public String convertToDatabaseColumn(String text) {
        return JSON.writeValueAsString(text);
    }

    @Override
    public String convertToEntityAttribute(String column) {
        return JSON.readValue(column, String.class);
    }
}
