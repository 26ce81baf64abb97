package grader.assignment;

import grader.lang.source.Text;
import grader.lang.source.Tongue;
import grader.web.FormFields;
import java.text.Normalizer;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * The settings page's form, as it was posted.
 *
 * @param rows after what the form's buttons and ticks ask for: moving, removing and adding
 */
record SettingsForm(Map<String, String> typed, List<Row> rows) {
    static final String EXAM = "exam";

    private static final String TYPE = "type";
    private static final String REVISION = "revision";
    /** Sent by the buttons that change the list and save nothing. */
    private static final String EDIT = "edit";

    private static final String ADD = "add.";
    private static final int LONGEST_DERIVED_ID = 40;
    private static final List<String> OF_EXAMS = List.of(PolicyFields.EXAM_MINUTES, PolicyFields.ACCESS_CODE);
    private static final List<String> OF_HOMEWORK = List.of(
            PolicyFields.DUE_AT,
            PolicyFields.LATE_PERCENT,
            PolicyFields.LATE_UNIT,
            PolicyFields.COUNTING,
            PolicyFields.PRACTICE);
    private static final Text NO_DURATION = new Text("An exam needs a duration.", "Un examen doit avoir une durée.");

    static SettingsForm of(Plan plan, ZoneId zone) {
        Map<String, String> typed = new HashMap<>(PolicyFields.typed(plan.policy(), zone));
        typed.put(Proposal.TITLE, plan.title());
        typed.put(TYPE, plan.policy().isExam() ? EXAM : "homework");
        typed.put(REVISION, plan.revision());
        return new SettingsForm(typed, plan.rows());
    }

    static SettingsForm posted(Map<String, String> typed) {
        List<Row> rows = new ArrayList<>(Row.in(typed));
        String edit = typed.getOrDefault(EDIT, "");
        for (int at = 0; at < rows.size(); at++) {
            if (edit.equals("remove." + (at + 1))) {
                rows.remove(at);
                break;
            }
            if (at > 0 && (edit.equals("up." + (at + 1)) || edit.equals("down." + at))) {
                Collections.swap(rows, at - 1, at);
            }
        }
        typed.keySet().stream()
                .filter(name -> name.startsWith(ADD))
                .filter(new FormFields(typed)::ticked)
                .forEach(name -> rows.add(new Row(name.substring(ADD.length()), "", "", "")));
        return new SettingsForm(typed, rows);
    }

    boolean asksToSave() {
        return !typed.containsKey(EDIT);
    }

    boolean startedFrom(Plan plan) {
        return plan.revision().equals(typed.get(REVISION));
    }

    /** The same form, which may now replace this plan. */
    SettingsForm replacing(Plan plan) {
        return new SettingsForm(with(REVISION, plan.revision()), rows);
    }

    SettingsForm filledFrom(ExamImport.Imported exam, Tongue tongue) {
        String title = typed.getOrDefault(Proposal.TITLE, "");
        return new SettingsForm(
                with(Proposal.TITLE, title.isBlank() ? exam.title().in(tongue) : title), exam.rows());
    }

    /** The id that was typed, or else one made from the title. */
    String id() {
        String id = typed.getOrDefault(Assignments.ID, "").strip();
        if (!id.isEmpty()) {
            return id;
        }
        String words = Normalizer.normalize(typed.getOrDefault(Proposal.TITLE, ""), Normalizer.Form.NFD)
                .replaceAll("\\p{M}", "")
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^a-z0-9]+", "-");
        return words.substring(0, Math.min(words.length(), LONGEST_DERIVED_ID)).replaceAll("^-|-$", "");
    }

    /** The page hides the fields of the other type of assignment, so what they hold does not count. */
    Proposal proposal() {
        boolean exam = EXAM.equals(typed.get(TYPE));
        Map<String, String> shown = new HashMap<>(typed);
        (exam ? OF_HOMEWORK : OF_EXAMS).forEach(shown::remove);
        Proposal proposal = Proposal.of(shown, rows);
        if (exam && proposal.fields().typed(PolicyFields.EXAM_MINUTES).isBlank()) {
            proposal.fields().reject(PolicyFields.EXAM_MINUTES, NO_DURATION);
        }
        return proposal;
    }

    /** All that was typed, unchecked. */
    Proposal unchecked() {
        return Proposal.of(typed, rows);
    }

    private Map<String, String> with(String name, String value) {
        Map<String, String> changed = new HashMap<>(typed);
        changed.put(name, value);
        return changed;
    }
}
