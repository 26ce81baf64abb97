package grader.lang.ocaml.typing;

import grader.lang.source.Budget;
import grader.lang.source.Limits;
import java.util.Arrays;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.params.provider.Arguments;

/** The front end over a small library of its own, which needs no machine. */
final class Front {
    private static final String LIBRARY = """
        type 'a ref = { mutable contents : 'a }
        external ( + ) : int -> int -> int = "p"  external ( - ) : int -> int -> int = "p"
        external ( * ) : int -> int -> int = "p"  external ( mod ) : int -> int -> int = "p"
        external ( ~- ) : int -> int = "p"  external ( ~-. ) : float -> float = "p"
        external ( +. ) : float -> float -> float = "p"  external ( ** ) : float -> float -> float = "p"
        external ( = ) : 'a -> 'a -> bool = "p"  external ( < ) : 'a -> 'a -> bool = "p"
        external ( <= ) : 'a -> 'a -> bool = "p"  external compare : 'a -> 'a -> int = "p"
        external ( && ) : bool -> bool -> bool = "%sequand"  external ( || ) : bool -> bool -> bool = "%sequor"
        external ( ^ ) : string -> string -> string = "p"  external ( @ ) : 'a list -> 'a list -> 'a list = "p"
        external raise : exn -> 'a = "p"
        let ref contents = { contents }  let ( ! ) r = r.contents  let ( := ) r x = r.contents <- x
        let ( |> ) x f = f x  let ( @@ ) f x = f x
        module List = struct
          external map : ('a -> 'b) -> 'a list -> 'b list = "p"
          external length : 'a list -> int = "p"
        end
        module Array = struct
          external get : 'a array -> int -> 'a = "p"
          external set : 'a array -> int -> 'a -> unit = "p"
        end
        module String = struct
          type t = string
          external get : string -> int -> char = "p"
          external compare : t -> t -> int = "p"
        end
        module Option = struct external value : 'a option -> default:'a -> 'a = "p" end
        module Printf = struct external sprintf : ('a, unit, string) format -> 'a = "p" end
        module Map = struct
          module Make (Ord) = struct
            type key = Ord.t
            type 'a t = Pairs__ of (key * 'a) list
            let order__ : key -> key -> int = Ord.compare
            let empty = Pairs__ []
            let add (key : key) value (Pairs__ pairs) = Pairs__ ((key, value) :: pairs)
            let cardinal (Pairs__ pairs) = List.length pairs
          end
        end
        """;
    private static final Set<String> ABSENT = Set.of("Seq", "read_line", "List.to_seq", "Map.Make.to_seq");

    static final Scope SCOPE =
            Scope.initial(ABSENT::contains).elaborateLibrary(LIBRARY, budget()).scope();

    private Front() {}

    static Budget budget() {
        return new Budget(Limits.GRADING);
    }

    static Elaboration elaborate(String text) {
        return SCOPE.elaborate(text, budget());
    }

    /** The rows of a table whose columns are split by § and whose programs have ⏎ for a newline. */
    static Stream<Arguments> rows(String table) {
        return table.lines()
                .map(row -> Arrays.stream(row.split("§", -1))
                        .map(cell -> cell.strip().replace('⏎', '\n'))
                        .toArray())
                .map(Arguments::of);
    }
}
