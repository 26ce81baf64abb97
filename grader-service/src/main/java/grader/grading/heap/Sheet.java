package grader.grading.heap;

import grader.lang.source.Fault;
import java.util.List;
import java.util.Map;

/**
 * What could be read of an answer.
 *
 * @param faults one for each entry that could not
 */
record Sheet(Map<Address, Entry> entries, List<Fault> faults) {
    /**
     * What a name stands for, or what lies at an address.
     *
     * @param label as the student wrote it
     */
    record Entry(Address address, String label, Written value, int line) {}
}
