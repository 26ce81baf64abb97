package grader.grading;

import grader.grading.choice.ChoiceKind;
import grader.grading.derivation.DerivationKind;
import grader.grading.essay.EssayKind;
import grader.grading.heap.HeapKind;
import grader.grading.kind.Kind;
import grader.grading.mipsprogram.MipsProgramKind;
import grader.grading.ocaml.OcamlKind;
import grader.grading.prediction.PredictionKind;
import grader.grading.program.ProgramKind;
import grader.grading.routine.RoutineKind;
import grader.grading.rules.RulesKind;
import grader.grading.signanalysis.SignAnalysisKind;
import grader.grading.signtable.SignTableKind;
import grader.grading.trace.TraceKind;
import grader.grading.witness.WitnessKind;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The register of kinds. */
public final class Kinds {
    private static final List<Kind> ALL = List.of(
            new SignAnalysisKind(),
            new SignTableKind(),
            new TraceKind(),
            new PredictionKind(),
            new WitnessKind(),
            new HeapKind(),
            new DerivationKind(),
            new ChoiceKind(),
            new EssayKind(),
            new RulesKind(),
            new ProgramKind(),
            new OcamlKind(),
            new RoutineKind(),
            new MipsProgramKind());

    private Kinds() {}

    public static Map<String, Kind> byName() {
        Map<String, Kind> byName = new TreeMap<>();
        ALL.forEach(kind -> byName.put(kind.name(), kind));
        return byName;
    }
}
