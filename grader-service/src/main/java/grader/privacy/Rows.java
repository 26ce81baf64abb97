package grader.privacy;

import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Types;
import java.time.OffsetDateTime;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import tools.jackson.databind.json.JsonMapper;

/** Turns a row into JSON's values, the same on every database. */
final class Rows {
    /** They mean nothing outside the database. */
    private static final Set<String> INTERNAL = Set.of(
            "account_id", "author_id", "course_id", "assignment_id", "assigned_exercise_id", "exercise_version_id");

    private Rows() {}

    static Map<String, Object> read(ResultSet row, Holding holding) throws SQLException {
        ResultSetMetaData columns = row.getMetaData();
        Map<String, Object> values = new LinkedHashMap<>();
        for (int column = 1; column <= columns.getColumnCount(); column++) {
            String name = columns.getColumnLabel(column).toLowerCase(Locale.ROOT);
            if (row.getObject(column) != null && !INTERNAL.contains(name)) {
                boolean json = holding.jsonColumns().contains(name);
                values.put(name, json ? JsonMapper.shared().readTree(row.getString(column)) : value(row, column));
            }
        }
        return values;
    }

    private static Object value(ResultSet row, int column) throws SQLException {
        return switch (row.getMetaData().getColumnType(column)) {
            case Types.TIMESTAMP, Types.TIMESTAMP_WITH_TIMEZONE ->
                row.getObject(column, OffsetDateTime.class).toInstant();
            case Types.NUMERIC -> row.getBigDecimal(column).stripTrailingZeros();
            default -> row.getObject(column);
        };
    }
}
