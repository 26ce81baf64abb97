package grader.lang.ocaml.typing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import grader.lang.ocaml.core.Unsupported;
import grader.lang.source.Fault;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Programs and the type of the last value that they define, which OCaml must confirm. */
class InferenceTest {
    private static final String TYPED = """
        let f g x = g (g x)                                        § ('a -> 'a) -> 'a -> 'a
        let f (x : 'b) y = (x, y)                                  § 'b -> 'a -> 'b * 'a
        let f (x : 'a) (y : 'a) = x + 1                            § int -> int -> int
        let x = (0x1F, 0o7, 0b1, 1_000, 1e3, 0x1p-2, 1., '\\'', "\\"") § int * int * int * int * float * float * float * char * string
        let x = (* a (* b *) "*)" '"' l'un *) {id|a|}b|id}         § string
        let x = -4611686018427387904                               § int
        let f x = -x, -. 2. ** 3., - 1.5                           § int -> int * float * float
        let f g = g -1                                             § int -> int
        let f a b = a :: b @ [1] = [] || a < 2 && true             § int -> int list -> bool
        let f r = if true then r := 1, 2                           § (int * int) ref -> unit
        let f r = !r.(0).[1]                                       § string array ref -> char
        let f x = 1 + match x with None -> 0 | Some y -> y + 1     § int option -> int
        let f = [fun x -> x; 1]                                    § ('a -> int) list
        let ( +! ) a b = a ^ b let ( !? ) = List.length let x = !?[] § int
        let ( mod ) a b = a ^ b                                    § string -> string -> string
        let rec even n = n = 0 || odd (n - 1) and odd n = even n   § int -> bool
        let rec l = [1; 2;]                                        § int list
        let f = function 'a' .. 'z' | '_' -> 1 | _ -> 0            § char -> int
        let f = function [|x; _|], _ | _, x :: _ when x -> 1 | _ -> -1 § bool array * bool list -> int
        let f = function (x, _ as p) :: _ -> (x, p) | [] -> assert false § ('a * 'b) list -> 'a * ('a * 'b)
        let f = function None as n -> n | Some x -> Some (x = 1)   § int option -> bool option
        let f = function [] as l -> l | [_] -> ["a"] | _ -> []     § 'a list -> string list
        let f g = match g () with Some x -> x | None | exception Not_found -> 0 § (unit -> int option) -> int
        let x = match fun x -> x with f -> (f 1, f "a")            § int * string
        let f () = let exception E of int in try raise (E 1) with E n -> n § unit -> int
        exception E of int * string exception F = E let x = F (1, "") § exn
        exception A type t = A let f () = raise A                  § unit -> 'a
        let f n = for i = n downto 0 do i done; while false do () done § int -> unit
        let x = lazy 1                                             § int lazy_t
        let r = ref []                                             § '_weak1 list ref
        let r = ref [] let f () = r := [1] let s = r               § int list ref
        let l = List.map (fun x -> x) []                           § 'a list
        let f = List.map (fun x -> x)                              § '_weak1 list -> '_weak1 list
        type 'a t = { mutable v : 'a } let x = { v = [] }          § '_weak1 list t
        type 'a t = F of ('a -> int) let x = (fun () -> F (fun _ -> 1)) () § '_weak1 t
        let f = let k = 1 in fun x -> (k, x)                       § 'a -> int * 'a
        type 'a t = L | N of 'a t * 'a * 'a t let f = function N _ -> 1 | L -> 0 § 'a t -> int
        type t = P of (int * int) let f (P p) = p                  § t -> int * int
        type a = X | Y type b = X let f (v : a) = match v with X -> 1 | Y -> 2 § a -> int
        type a = X of int type b = X of bool let f (v : a) = let X n = v in n § a -> int
        type never = | let f (x : never) = x                       § never -> never
        type a = X and b = X let v = X                             § a
        type a = { x : int; y : int } type b = { x : int } let f { x; y } = x + y § a -> int
        type a = { x : int } type b = { x : int; y : int } let v = { x = 1 } § a
        type a = { x : int } type b = { x : bool } let f (r : a) s = (r.x, s.x) § a -> b -> int * bool
        type 'a t = { v : 'a; n : int } let f r = { r with v = "" } § 'a t -> string t
        type t = N of { mutable n : int; s : string } let f (N r) = r.n <- 1; N { r with s = "" } § t -> t
        type ('a, 'b) p = 'a * 'b let f ((a, _) : (int, 'b) p) = a § (int, 'b) p -> int
        type t = int type u = t list let f (l : u) : int list = l  § u -> int list
        type t = int module M = struct type nonrec t = t list end let f (x : M.t) = x = [1] § M.t -> bool
        type 'a n = Z | S of ('a * 'a) n let rec d : 'a. 'a n -> int = function Z -> 0 | S n -> d n § 'a n -> int
        let f ~a ?(b = 1) c = a + b + c                            § a:int -> ?b:int -> int -> int
        let f ~a ?(b = 1) c = a + b + c let g = f 1                § a:int -> int
        let f ~a ~b = a ^ b let x = f "a" "b"                      § string
        let f ?b () = b let x = (f ~b:1 (), f ?b:None ())          § int option * 'a option
        let f ?(k = 1) x = x + k let l = List.map f [1]            § int list
        let f o = o |> Option.value ~default:0                     § int option -> int
        let f g = g ~x:1 2                                         § (x:int -> int -> 'a) -> 'a
        let f = Printf.sprintf "%5d%%%-*s%.2f%c%b%!"               § int -> int -> string -> float -> char -> bool -> string
        let f p = Printf.sprintf "%a" p 1                          § (unit -> int -> string) -> string
        let n = List.(length [1]) + let open List in length []     § int
        module L = struct include List let two = 2 end let n = L.length [L.two] § int
        module M = struct type t = { a : int } end let f r = r.M.a § M.t -> int
        module M = Map.Make (String) let m = M.add "a" 1 M.empty   § int M.t
        module A = Map.Make (String) module B = Map.Make (String) let n = A.cardinal B.empty § int
        let n = let module M = Map.Make (struct type t = int let compare = compare end) in M.(cardinal (add 1 2 empty)) § int
        type t = A [@@deriving show] let[@inline] f x = (x [@a [1]]) § 'a -> 'a
        1;; let x = 1 in x;; ;; let y = begin end                  § unit
        """;

    private static final String REFUSED = """
        let x = 1 +⏎ 2.                                  § 2 § integers and floats have their own
        let f x =⏎ if x then 1⏎ else "a"                 § 3 § has type `string`, but an expression of type `int`
        let f x =⏎ if x then⏎ 1                          § 3 § without `else`
        let f x = x x                                    § 1 § contain itself
        let f n =⏎ f (n - 1)                             § 2 § let rec
        let n = List.lenght []                           § 1 § did you mean `length`?
        let n = Lisst.length []                          § 1 § did you mean `List`?
        type t = Leaf let x : t =⏎ Laef                  § 2 § did you mean `Leaf`?
        let r = ref 1 let x =⏎ r + 1                     § 2 § is a `!` missing?
        let x = 1 + List.length                          § 1 § is an argument missing?
        let x = List.length [] 1                         § 1 § too many arguments
        let x = 1 2                                      § 1 § not a function
        let f : int -> int = fun a b -> a                § 1 § too many parameters
        let x = Option.value (Some 1) ~default:1 ~d:2    § 1 § type `int`
        let r = ref []⏎let a = r := [1]⏎let b = r := [""] § 3 § has type `string`
        let f g = (g 1, g "")                            § 1 § has type `string`
        let f () = let g (x : 'a) = x in (g 1, g "")     § 1 § has type `string`
        let f : 'a. 'a -> 'a = fun x -> x + 1            § 1 § has type `'a`
        let f y = let g : 'a. 'a -> 'a = fun _ -> y in g § 1 § less general
        let f = function⏎ | 1 -> 0⏎ | "a" -> 1           § 3 § this pattern matches values of type `string`
        let f (x, x) = x                                 § 1 § `x` appears twice
        let f = function Some x | None -> 1              § 1 § both sides
        let f = function exception Not_found -> 1        § 1 § can only begin a case
        type t = P of int * int let f p = P p            § 1 § takes 2 argument(s), but is given 1
        type t = { a : int; b : int } let x = { a = 1 }  § 1 § lacks the field `b`
        type t = { a : int } let f r = r.a <- 1          § 1 § not `mutable`
        type t = t list                                  § 1 § contains it
        type t = A of 'a                                 § 1 § not a parameter
        type t = A of list                               § 1 § takes 1 argument(s)
        type t = A | A                                   § 1 § appears twice
        let rec x = x + 1                                § 1 § before it has defined it
        let rec (a, b) = (1, 2)                          § 1 § only define names
        let s = Printf.sprintf "%d" "a"                  § 1 § has type `string`
        let s = Printf.sprintf "100%"                    § 1 § `%%`
        module M = Map.Make (struct type t = int end)    § 1 § does not suit the functor `Map.Make`
        module M = Map.Make (String) let x = M.order__   § 1 § is not defined
        let x = Map.Make.empty                           § 1 § is a functor
        let x = (1 +⏎ 2⏎let y = 3                        § 3 § for the `(` of line 1
        let f x = if x then (); () else ()               § 1 § `else`
        let f x = if x then ();⏎ else ()                 § 2 § this `else` has no `if`
        let x = 1⏎let y = 2 in y                         § 2 § needs `;;`
        let f x = x <- 1                                 § 1 § `:=`
        let x = Some 1 2                                 § 1 § one pair of parentheses
        let x = 4611686018427387905                      § 1 § too large
        let x = 12ab                                     § 1 § not a number
        let x = "\\300"                                  § 1 § not a valid escape
        let x = 1⏎(* open                                § 2 § not closed
        let x = "open                                    § 1 § not closed
        let f new = 1                                    § 1 § found `new`
        let f class x = 1                                § 1 § found `class`
        """;

    private static final String VALID = """
        let o = object method m = 1 end                  § objects
        class c = object end                             § objects
        let f o = o#m                                    § objects
        let x = `A                                       § polymorphic variants
        let f = function Some `A -> 1 | _ -> 0           § polymorphic variants
        let f `A = 1                                     § polymorphic variants
        type t = [ `A ]                                  § polymorphic variants
        type _ t = I : int t                             § GADTs
        type t = ..                                      § extensible
        type t = private int                             § `private`
        type t = { f : 'a. 'a -> 'a }                    § polymorphic fields
        let f (type a) (x : a) = x                       § locally abstract
        let f : type a. a -> a = fun x -> x              § locally abstract
        module type S = sig end                          § signatures
        module M : sig end = struct end                  § signatures
        module F (X : sig end) = struct end              § functor
        let m = (module String : Set.OrderedType)        § first-class
        let ( let* ) x f = f x                           § binding operators
        let rec l = 1 :: l                               § recursive values
        let f (lazy x) = x                               § `lazy`
        let x = 1L                                       § `int64`
        let x = (1 :> int)                               § coercions
        let x = Seq.empty                                § `Seq`
        let x = Stdlib.read_line                         § `Stdlib.read_line`
        open List let x = to_seq                         § `to_seq`
        module M = Map.Make (String) let x = M.to_seq    § `M.to_seq`
        let f = Printf.sprintf "%ld"                     § `%l`
        """;

    @TempDir
    static Path folder;

    static Stream<Arguments> typed() {
        return Front.rows(TYPED);
    }

    static Stream<Arguments> refused() {
        return Front.rows(REFUSED);
    }

    static Stream<Arguments> valid() {
        return Front.rows(VALID);
    }

    @ParameterizedTest
    @MethodSource("typed")
    void infersTheType(String program, String type) {
        List<Value> values = Front.elaborate(program).values();
        assertThat(values.get(values.size() - 1).type()).hasToString(type);
    }

    @ParameterizedTest
    @MethodSource("refused")
    void saysWhereAndWhy(String program, int line, String reason) {
        assertThatThrownBy(() -> Front.elaborate(program)).isInstanceOfSatisfying(Fault.class, fault -> {
            assertThat(fault.reason().en()).contains(reason);
            assertThat(fault.position().line()).isEqualTo(line);
        });
    }

    @ParameterizedTest
    @MethodSource("valid")
    void namesWhatIsOutsideTheSubset(String program, String construct) {
        assertThatThrownBy(() -> Front.elaborate(program))
                .isInstanceOf(Unsupported.class)
                .hasMessageContaining(construct);
    }

    @ParameterizedTest
    @MethodSource("typed")
    void ocamlInfersTheSame(String program) throws IOException, InterruptedException {
        assertThat(Ocamlc.infer(program, folder))
                .isEqualTo(new Ocamlc(Front.elaborate(program).signature(), 0));
    }

    @ParameterizedTest
    @MethodSource("refused")
    void ocamlRefusesTheSameLine(String program, int line) throws IOException, InterruptedException {
        assertThat(Ocamlc.infer(program, folder).errorLine()).isEqualTo(line);
    }

    @ParameterizedTest
    @MethodSource("valid")
    void ocamlAcceptsWhatIsUnsupported(String program) throws IOException, InterruptedException {
        assertThat(Ocamlc.infer(program, folder).errorLine()).isZero();
    }
}
