package grader.lang.pcf.machine;

/** What a variable is bound to, or a reference holds: a value, or a term that waits to be evaluated. */
sealed interface Slot permits Value, Thunk {}
