package grader.grading.ocaml.answer;

import grader.lang.ocaml.typing.Declaration;
import grader.lang.ocaml.typing.Type;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Writes the code that reads a table, whatever the student made it of. */
public final class Tables {
    /** It comes before the answer, which therefore cannot change what its names mean. */
    public static final String SUPPORT = """
            module Grader_table = struct
              let entries find read keys =
                List.filter_map (fun key -> try Some (key, read (find key)) with Not_found -> None) keys
              let hashed table key = Hashtbl.find table key
              let listed table key = List.assoc key table
              let arrayed table key = List.assoc key (Array.to_list table)
              let itself value = value
              let content cell = !cell
              let present = function Some value -> value | None -> raise Not_found
            end
            """;

    private static final List<String> READERS = List.of("itself", "content", "present");
    private static final Set<String> NO_TABLES = Set.of("int", "bool", "char", "float", "string");

    private Tables() {}

    /** Expressions, one of which may list the entries of {@code table} at {@code keys}. */
    static List<String> entries(String table, Type type, String keys) {
        return finder(table, type).stream()
                .flatMap(find -> READERS.stream()
                        .map(read -> "Grader_table.entries (" + find + ") Grader_table." + read + " " + keys))
                .toList();
    }

    /** Whether a value of this type might be a table of the student's own design. */
    static boolean mightBeOne(Type type) {
        if (type.expanded() instanceof Type.Named named) {
            boolean enumeration = !named.variants().isEmpty()
                    && named.variants().stream()
                            .allMatch(variant -> variant.arguments().isEmpty());
            return !enumeration && !NO_TABLES.contains(named.declaration().name());
        }
        return type.expanded() instanceof Type.Tuple;
    }

    private static Optional<String> finder(String table, Type type) {
        if (type.expanded() instanceof Type.Arrow) {
            return Optional.of(table);
        }
        if (!(type.expanded() instanceof Type.Named named)) {
            return Optional.empty();
        }
        Declaration declaration = named.declaration();
        if (declaration.origin().endsWith(".Make.t")) {
            String find = declaration.name().replaceFirst("t$", "find");
            return Optional.of("let grader_map = " + table + " in fun grader_key -> " + find
                    + (declaration.origin().startsWith("Map.") ? " grader_key grader_map" : " grader_map grader_key"));
        }
        return switch (declaration.isStandard() ? declaration.name() : "") {
            case "Hashtbl.t" -> Optional.of("Grader_table.hashed (" + table + ")");
            case "list" -> Optional.of("Grader_table.listed (" + table + ")");
            case "array" -> Optional.of("Grader_table.arrayed (" + table + ")");
            case "ref" ->
                finder("Grader_table.content (" + table + ")", named.arguments().get(0));
            default -> Optional.empty();
        };
    }
}
