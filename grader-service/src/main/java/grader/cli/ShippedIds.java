package grader.cli;

import grader.exam.ExamFiles;
import grader.exam.ExamShelf;
import grader.exercise.ExerciseFiles;
import grader.exercise.ExerciseShelf;
import java.util.Iterator;
import java.util.stream.Stream;

/** What a shell offers for EXERCISE or EXAM. It falls back on files and folders. */
final class ShippedIds implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
        return Stream.concat(
                        ExerciseShelf.shipped().exercises().stream().map(ExerciseFiles::id),
                        ExamShelf.shipped().stream().map(ExamFiles::id))
                .iterator();
    }
}
