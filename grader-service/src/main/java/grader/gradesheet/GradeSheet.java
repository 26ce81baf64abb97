package grader.gradesheet;

import static java.util.stream.Collectors.joining;

import grader.grading.Scale;
import grader.handin.Download;
import grader.handin.Origin;
import grader.lang.source.Excerpt;
import grader.lang.source.Text;
import grader.lang.source.Tongue;
import grader.roster.Person;
import grader.roster.Roster;
import grader.sheet.Cells;
import grader.sheet.Sheet;
import grader.sheet.SheetFormat;
import grader.text.BadInput;
import grader.text.Folding;
import grader.text.Spelling;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** An LMS's sheet, or any roster, while its grades are filled in. All its other cells stay as they are. */
public final class GradeSheet {
    private static final Text NO_COLUMN = new Text(
            "it has no column `{0}`; its columns are: {1}", "elle n’a pas de colonne `{0}` ; ses colonnes sont : {1}");
    private static final Text NO_MOODLE_GRADE = new Text(
            "it has no column `Grade` or `Note`; name the column of grades with --column",
            "elle n’a pas de colonne `Note` ou `Grade` ; nommez la colonne des notes avec --column");
    private static final Text FILLS = new Text("column `{0}`, out of {1}", "colonne `{0}`, sur {1}");
    private static final Text ADDS = new Text("new column `{0}`, out of {1}", "nouvelle colonne `{0}`, sur {1}");
    private static final Text CHOOSE = new Text(
            "{0}; to fill one of the sheet's own instead, name it with --column: {1}",
            "{0} ; pour remplir plutôt l’une de celles de la feuille, nommez-la avec --column : {1}");
    private static final Text CHANGES =
            new Text("the LMS's grade `{0}` would become {1}", "la note `{0}` du LMS deviendrait {1}");

    /** Ends each comment, so that a later run can tell it from a person's and bring it up to date. */
    private static final String SIGNATURE = " (Grader)";

    private static final Set<String> NOT_FOR_BRIGHTSPACE = Set.of("lastname", "firstname", "email");
    private static final Pattern DECIMAL_COMMA = Pattern.compile("\\d+,\\d{1,2}(\\d{3})?");
    private static final Pattern DECIMAL_POINT = Pattern.compile("\\d+\\.\\d+");

    /**
     * What the instructor asked for.
     *
     * @param titles names that the assignment may have in the LMS; a new column gets the first
     * @param column the heading of the column to fill
     * @param outOf the maximum, in place of the sheet's own
     */
    public record Request(
            List<String> titles, BigDecimal points, Optional<String> column, Optional<BigDecimal> outOf) {}

    private final Roster roster;
    private final Origin origin;
    private final Request request;
    private final GradeColumns columns;
    private final Optional<Integer> existing;
    private final char decimalMark;
    private final Map<Integer, String> grades = new HashMap<>();
    private final Map<Integer, Supplier<String>> comments = new HashMap<>();

    private GradeSheet(Roster roster, Origin origin, Request request) {
        this.roster = roster;
        this.origin = origin;
        this.request = request;
        this.columns = new GradeColumns(roster, origin);
        this.existing = request.column().isPresent()
                ? Optional.of(columns.named(request.column().get()).orElseThrow(this::noSuchColumn))
                : columns.guess(request.titles());
        this.decimalMark = decimalMark(roster.sheet());
        if (existing.isEmpty() && origin == Origin.MOODLE) {
            throw new BadInput(roster.sheet().name(), NO_MOODLE_GRADE);
        }
    }

    /** Throws {@link BadInput} if the sheet lacks the column. */
    public static GradeSheet of(Roster roster, Request request) {
        return new GradeSheet(roster, Exports.originOf(roster), request);
    }

    /** The least sheet that the download's LMS takes, where there is one. */
    public static Optional<GradeSheet> madeFor(Download download, Request request, Tongue tongue) {
        List<String> titles = request.column().map(List::of).orElse(request.titles());
        Request anew = new Request(titles, request.points(), Optional.empty(), request.outOf());
        return Exports.madeFor(download, tongue).map(roster -> new GradeSheet(roster, download.origin(), anew));
    }

    public Roster roster() {
        return roster;
    }

    public Matching match(Download download) {
        return new Matching(roster, origin, download);
    }

    /** The score is scaled to the sheet's maximum. The comment is plain text, and replaces none of a person's. */
    public void fill(Person person, BigDecimal score, Supplier<String> comment) {
        if (existing.isEmpty()
                || !roster.sheet().cell(person.row(), existing.get()).equalsIgnoreCase("EX")) {
            grades.put(person.row(), written(Scale.of(score, request.points(), maximum(person.row()))));
            comments.put(person.row(), comment);
        }
    }

    /** Gives 0 to a person whose cell is empty. */
    public void zeroUnlessGraded(Person person) {
        if (existing.isEmpty()
                || roster.sheet().cell(person.row(), existing.get()).isEmpty()) {
            grades.put(person.row(), "0");
        }
    }

    /** Those who have a grade in the sheet and are given another, each with a clause that says so. */
    public Map<Person, Text> changes() {
        Map<Person, Text> changes = new LinkedHashMap<>();
        for (Person person : roster.people()) {
            String before = roster.sheet().cell(person.row(), existing.orElse(-1));
            String after = grades.get(person.row());
            if (after != null
                    && GradeColumns.isGrade(before)
                    && !Cells.number(before).map(this::written).equals(Optional.of(after))) {
                changes.put(person, CHANGES.with(before, after));
            }
        }
        return changes;
    }

    /** Which column is filled, and out of what. */
    public Text description() {
        BigDecimal maximum = maximum(
                roster.people().isEmpty()
                        ? roster.headerRow()
                        : roster.people().get(0).row());
        String outOf = maximum.stripTrailingZeros().toPlainString();
        if (existing.isPresent()) {
            return FILLS.with(roster.headings().get(existing.get()), outOf);
        }
        String others = columns.all().stream().map(roster.headings()::get).collect(joining("`, `", "`", "`"));
        Text added = ADDS.with(newHeading(), outOf);
        return columns.all().isEmpty() ? added : CHOOSE.with(added, others);
    }

    public String fileName() {
        String system = origin == Origin.PLAIN ? "roster" : Spelling.of(origin);
        boolean tabs = format() instanceof SheetFormat.Csv csv && csv.separator() == '\t';
        String extension = tabs && origin == Origin.BLACKBOARD ? ".xls" : ".csv";
        return system + "-import" + (format() instanceof SheetFormat.Xlsx ? ".xlsx" : extension);
    }

    public Sheet filled() {
        // An LMS takes the first row for the headings.
        int firstRow = origin == Origin.PLAIN ? 0 : roster.headerRow();
        List<List<String>> rows = new ArrayList<>();
        for (int row = firstRow; row < roster.sheet().rows().size(); row++) {
            boolean isTable = row >= roster.headerRow() && !roster.sheet().isBlank(row);
            if (isTable || origin == Origin.PLAIN) {
                rows.add(isTable ? filled(row) : roster.sheet().rows().get(row));
            }
        }
        return new Sheet(fileName(), rows, format());
    }

    private List<String> filled(int row) {
        List<String> cells = new ArrayList<>(roster.sheet().rows().get(row));
        int width = roster.sheet().rows().get(roster.headerRow()).size();
        cells.addAll(Collections.nCopies(Math.max(0, width - cells.size()), ""));
        comment(row, cells);
        if (existing.isEmpty()) {
            cells.add(roster.column("endoflineindicator").orElse(width), newCell(row));
        } else if (grades.containsKey(row)) {
            cells.set(existing.get(), grades.get(row));
        }
        return origin == Origin.BRIGHTSPACE ? forBrightspace(row, cells) : cells;
    }

    private void comment(int row, List<String> cells) {
        OptionalInt column = roster.column("feedbackcomments", "feedbackparcommentaires", "feedbacktolearner");
        Supplier<String> written = comments.get(row);
        if (column.isPresent() && written != null && isReplaceable(cells.get(column.getAsInt()))) {
            String comment = written.get() + SIGNATURE;
            // Both systems read a comment as HTML.
            cells.set(
                    column.getAsInt(),
                    comment.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;"));
            roster.column("feedbackformat").ifPresent(format -> cells.set(format, "SMART_TEXT"));
        }
    }

    private static boolean isReplaceable(String comment) {
        return comment.isBlank() || (Character.isDigit(comment.charAt(0)) && comment.endsWith(SIGNATURE));
    }

    /** Its import takes no names or addresses, and no description of a column. */
    private List<String> forBrightspace(int row, List<String> cells) {
        List<String> headings = roster.sheet().rows().get(roster.headerRow());
        return IntStream.range(0, cells.size())
                .filter(at ->
                        at >= headings.size() || !NOT_FOR_BRIGHTSPACE.contains(Folding.squeezed(headings.get(at))))
                .mapToObj(
                        at -> row == roster.headerRow() ? cells.get(at).replaceFirst(" <[^<>]*>$", "") : cells.get(at))
                .toList();
    }

    private String newCell(int row) {
        if (row == roster.headerRow()) {
            return newHeading();
        }
        return columns.maximumsRow().equals(Optional.of(row)) ? written(maximum(row)) : grades.getOrDefault(row, "");
    }

    private String newHeading() {
        return request.titles().get(0) + (origin == Origin.BRIGHTSPACE ? " Points Grade" : "");
    }

    private BigDecimal maximum(int row) {
        return request.outOf()
                .or(() -> existing.flatMap(column -> columns.maximum(column, row)))
                .orElse(request.points());
    }

    private String written(BigDecimal number) {
        return number.stripTrailingZeros().toPlainString().replace('.', decimalMark);
    }

    /** No LMS imports a workbook. */
    private SheetFormat format() {
        SheetFormat own = roster.sheet().format();
        return own instanceof SheetFormat.Xlsx && origin != Origin.PLAIN ? SheetFormat.PLAIN_CSV : own;
    }

    private BadInput noSuchColumn() {
        String headings = Excerpt.of(String.join(", ", roster.headings()));
        return new BadInput(
                roster.sheet().name(), NO_COLUMN.with(request.column().orElse(""), headings));
    }

    /** That of the sheet's own numbers; with none, the comma that goes with semicolons. */
    private static char decimalMark(Sheet sheet) {
        long commas = sheet.rows().stream()
                .flatMap(List::stream)
                .map(String::strip)
                .filter(DECIMAL_COMMA.asMatchPredicate())
                .count();
        long points = sheet.rows().stream()
                .flatMap(List::stream)
                .map(String::strip)
                .filter(DECIMAL_POINT.asMatchPredicate())
                .count();
        boolean semicolons = sheet.format() instanceof SheetFormat.Csv csv && csv.separator() == ';';
        return commas > points || (commas == points && semicolons) ? ',' : '.';
    }
}
