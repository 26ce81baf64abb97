package grader.lang.ocaml.core;

import java.util.List;

/** The names of a record type's fields, in the order of their declaration. */
public record Shape(List<String> fields) {}
