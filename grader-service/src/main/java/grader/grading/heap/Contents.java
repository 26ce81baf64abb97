package grader.grading.heap;

import grader.lang.program.Datum;
import grader.lang.program.Heap;

/** Compares and shows the cells that are not pointers. */
final class Contents {
    private Contents() {}

    static boolean agree(Heap.Cell expected, Heap.Cell drawn) {
        if (!(drawn instanceof Heap.Plain plain)) {
            return false;
        }
        Datum content = plain.content();
        if (expected instanceof Heap.FreeTag tag) {
            return (content instanceof Datum.Int || isLabel(content))
                    && !tag.taken().contains(content);
        }
        return expected instanceof Heap.Plain wanted && agree(wanted.content(), content);
    }

    static String show(Heap.Cell cell) {
        return cell instanceof Heap.FreeTag tag
                ? tag.usual().show()
                : ((Heap.Plain) cell).content().show();
    }

    static boolean isEllipsis(Datum content) {
        return content.show().equals("...");
    }

    private static boolean agree(Datum expected, Datum drawn) {
        if (expected.equals(Heap.CODE) || expected.equals(Datum.FUNCTION)) {
            return isLabel(drawn);
        }
        if (expected instanceof Datum.Bool bool && drawn.equals(Datum.of(bool.value() ? 1 : 0))) {
            return true;
        }
        return expected.equals(drawn);
    }

    private static boolean isLabel(Datum content) {
        return content instanceof Datum.Word && !content.equals(Datum.UNIT) && !isEllipsis(content);
    }
}
