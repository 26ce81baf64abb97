package grader.lang.pcf.machine;

import grader.lang.pcf.syntax.Term;

/** The world m. Each rule hands the next its world and never looks back, so the cells are changed in place. */
final class World {
    private final Observer observer;
    private final RepeatWatch repeats;
    private long uses;

    World(Observer observer, RepeatWatch repeats) {
        this.observer = observer;
        this.repeats = repeats;
    }

    /** How many times it was extended, read or written. */
    long uses() {
        return uses;
    }

    Value.Cell alloc(Slot content, String variable, Term.Ref term) {
        uses++;
        Value.Cell cell = new Value.Cell(content);
        observer.created(cell, variable, term);
        return cell;
    }

    Slot get(Value.Cell cell) {
        uses++;
        return cell.content;
    }

    void set(Value.Cell cell, Value content, Term.Assign term) {
        uses++;
        if (!content.equals(cell.content)) {
            repeats.forget();
        }
        cell.content = content;
        observer.assigned(term);
    }
}
