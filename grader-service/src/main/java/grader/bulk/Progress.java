package grader.bulk;

/** Told how far grading has got, from any thread. */
public interface Progress {
    void gradedOneOf(int total);
}
