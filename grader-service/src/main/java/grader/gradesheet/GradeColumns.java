package grader.gradesheet;

import grader.handin.Origin;
import grader.roster.Roster;
import grader.sheet.Cells;
import grader.sheet.Sheet;
import grader.text.Folding;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Finds the column of a sheet in which an assignment's grades go, and what they are out of. */
record GradeColumns(Roster roster, Origin origin) {
    private static final Pattern CANVAS = Pattern.compile("(?s)(.*)\\(\\d+\\)");
    private static final Pattern BLACKBOARD = Pattern.compile("(?s)([^\\[]*)(?:\\[.*)?\\|\\s*\\d+");
    private static final Pattern BRIGHTSPACE = Pattern.compile("(?is)(.*) Points Grade(?: <.*>)?");
    private static final Pattern PLAIN = Pattern.compile("(?i)(grade|note|score|mark|points)");
    private static final Pattern MAXIMUM = Pattern.compile("(?i)(?:\\[[^\\[\\]:]*:|MaxPoints:)\\s*(\\d+(?:[.,]\\d+)?)");

    private static final Pattern WORDED_GRADE = Pattern.compile("(?i)[A-F][+-]?|(in)?complete|pass|fail|[\\d.,]+\\h?%");

    /** Blackboard computes these itself. */
    private static final Set<String> TOTALS = Set.of("total", "weightedtotal", "totalpondere");

    /** The columns that hold the grades of an assignment. */
    List<Integer> all() {
        return IntStream.range(0, roster.headings().size())
                .filter(column ->
                        titleOf(column).filter(title -> !TOTALS.contains(title)).isPresent())
                .boxed()
                .toList();
    }

    /** By its whole heading, or by its assignment's title. */
    Optional<Integer> named(String name) {
        String folded = Folding.squeezed(name);
        List<Integer> titled = all().stream()
                .filter(column -> titleOf(column).equals(Optional.of(folded)))
                .toList();
        return titled.size() == 1
                ? Optional.of(titled.get(0))
                : roster.column(folded).stream().boxed().findFirst();
    }

    /**
     * The one with one of these titles; else the only one, unless it is half filled and so may be another
     * assignment's; else the only one that holds no grade yet.
     */
    Optional<Integer> guess(List<String> titles) {
        List<Integer> all = all();
        List<Integer> empty =
                all.stream().filter(column -> gradesIn(column) == 0).toList();
        return titles.stream()
                .flatMap(title -> named(title).stream())
                .filter(all::contains)
                .findFirst()
                .or(() -> only(all)
                        .filter(column -> origin == Origin.MOODLE
                                || 2 * gradesIn(column) < roster.people().size()))
                .or(() -> only(empty));
    }

    /** Not a remark such as Blackboard's "Needs Grading". */
    static boolean isGrade(String cell) {
        return Cells.number(cell).isPresent() || WORDED_GRADE.matcher(cell).matches();
    }

    Optional<BigDecimal> maximum(int column, int row) {
        Sheet sheet = roster.sheet();
        Matcher inHeading = MAXIMUM.matcher(sheet.cell(roster.headerRow(), column));
        String written = switch (origin) {
            case MOODLE ->
                sheet.cell(row, roster.column("maximumgrade", "notemaximale").orElse(-1));
            case CANVAS ->
                maximumsRow().map(maximums -> sheet.cell(maximums, column)).orElse("");
            default -> inHeading.find() ? inHeading.group(1) : "";
        };
        return Cells.number(written).filter(maximum -> maximum.signum() > 0);
    }

    /** Canvas's row of points possible. */
    Optional<Integer> maximumsRow() {
        int nameColumn = roster.column("student").orElse(0);
        return IntStream.range(roster.headerRow(), roster.sheet().rows().size())
                .filter(row ->
                        Folding.squeezed(roster.sheet().cell(row, nameColumn)).startsWith("pointspossible"))
                .boxed()
                .findFirst();
    }

    private Optional<String> titleOf(int column) {
        Pattern heading = switch (origin) {
            case CANVAS -> CANVAS;
            case BLACKBOARD -> BLACKBOARD;
            case BRIGHTSPACE -> BRIGHTSPACE;
            default -> PLAIN;
        };
        Matcher matcher = heading.matcher(roster.sheet().cell(roster.headerRow(), column));
        return matcher.matches() ? Optional.of(Folding.squeezed(matcher.group(1))) : Optional.empty();
    }

    private long gradesIn(int column) {
        return roster.people().stream()
                .filter(person -> isGrade(roster.sheet().cell(person.row(), column)))
                .count();
    }

    private static Optional<Integer> only(List<Integer> columns) {
        return columns.size() == 1 ? Optional.of(columns.get(0)) : Optional.empty();
    }
}
