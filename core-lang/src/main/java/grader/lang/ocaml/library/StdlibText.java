package grader.lang.ocaml.library;

/** The names that need no module. */
final class StdlibText {
    static final String STDLIB = """
        external raise : exn -> 'a = "raise"
        external raise_notrace : exn -> 'a = "raise"
        let failwith message = raise (Failure message)
        let invalid_arg message = raise (Invalid_argument message)
        exception Exit
        external ( = ) : 'a -> 'a -> bool = "="
        external ( <> ) : 'a -> 'a -> bool = "<>"
        external ( < ) : 'a -> 'a -> bool = "<"
        external ( > ) : 'a -> 'a -> bool = ">"
        external ( <= ) : 'a -> 'a -> bool = "<="
        external ( >= ) : 'a -> 'a -> bool = ">="
        external ( == ) : 'a -> 'a -> bool = "=="
        external ( != ) : 'a -> 'a -> bool = "!="
        external compare : 'a -> 'a -> int = "compare"
        let min a b = if a <= b then a else b
        let max a b = if a >= b then a else b
        external not : bool -> bool = "not"
        external ( && ) : bool -> bool -> bool = "%sequand"
        external ( & ) : bool -> bool -> bool = "%sequand"
        external ( || ) : bool -> bool -> bool = "%sequor"
        external ( or ) : bool -> bool -> bool = "%sequor"
        external ( |> ) : 'a -> ('a -> 'b) -> 'b = "|>"
        external ( @@ ) : ('a -> 'b) -> 'a -> 'b = "@@"
        external ignore : 'a -> unit = "ignore"
        external cast__ : 'a -> 'b = "identity"
        external fst : 'a * 'b -> 'a = "first"
        external snd : 'a * 'b -> 'b = "second"
        external ( @ ) : 'a list -> 'a list -> 'a list = "@"
        external ( ^ ) : string -> string -> string = "string.append"
        type ('a, 'b) result = Ok of 'a | Error of 'b

        external ( ~- ) : int -> int = "int.neg"
        external ( ~+ ) : int -> int = "identity"
        external ( + ) : int -> int -> int = "int.add"
        external ( - ) : int -> int -> int = "int.sub"
        external ( * ) : int -> int -> int = "int.mul"
        external ( / ) : int -> int -> int = "int.div"
        external ( mod ) : int -> int -> int = "int.mod"
        external ( land ) : int -> int -> int = "int.and"
        external ( lor ) : int -> int -> int = "int.or"
        external ( lxor ) : int -> int -> int = "int.xor"
        external ( lsl ) : int -> int -> int = "int.lsl"
        external ( lsr ) : int -> int -> int = "int.lsr"
        external ( asr ) : int -> int -> int = "int.asr"
        let succ n = n + 1
        let pred n = n - 1
        let abs n = if n < 0 then 0 - n else n
        let lnot n = 0 - n - 1
        let max_int = 4611686018427387903
        let min_int = max_int + 1

        type 'a ref = { mutable contents : 'a }
        external ref : 'a -> 'a ref = "ref"
        external ( ! ) : 'a ref -> 'a = "first"
        external ( := ) : 'a ref -> 'a -> unit = ":="
        let incr counter = counter := !counter + 1
        let decr counter = counter := !counter - 1

        external ( ~-. ) : float -> float = "float.neg"
        external ( ~+. ) : float -> float = "identity"
        external ( +. ) : float -> float -> float = "float.add"
        external ( -. ) : float -> float -> float = "float.sub"
        external ( *. ) : float -> float -> float = "float.mul"
        external ( /. ) : float -> float -> float = "float.div"
        external ( ** ) : float -> float -> float = "float.pow"
        external mod_float : float -> float -> float = "float.mod"
        external atan2 : float -> float -> float = "float.atan2"
        external hypot : float -> float -> float = "float.hypot"
        external copysign : float -> float -> float = "float.copysign"
        external abs_float : float -> float = "float.abs"
        external sqrt : float -> float = "float.sqrt"
        external exp : float -> float = "float.exp"
        external expm1 : float -> float = "float.expm1"
        external log : float -> float = "float.log"
        external log10 : float -> float = "float.log10"
        external log1p : float -> float = "float.log1p"
        external cos : float -> float = "float.cos"
        external sin : float -> float = "float.sin"
        external tan : float -> float = "float.tan"
        external acos : float -> float = "float.acos"
        external asin : float -> float = "float.asin"
        external atan : float -> float = "float.atan"
        external cosh : float -> float = "float.cosh"
        external sinh : float -> float = "float.sinh"
        external tanh : float -> float = "float.tanh"
        external ceil : float -> float = "float.ceil"
        external floor : float -> float = "float.floor"
        external ldexp : float -> int -> float = "float.ldexp"
        external float : int -> float = "float.of_int"
        external float_of_int : int -> float = "float.of_int"
        external truncate : float -> int = "float.to_int"
        external int_of_float : float -> int = "float.to_int"
        let infinity = 1. /. 0.
        let neg_infinity = 0. -. infinity
        let nan = 0. /. 0.
        let max_float = 1.7976931348623157e308
        let min_float = 2.2250738585072014e-308
        let epsilon_float = 2.220446049250313e-16
        let modf x =
          let whole = if x < 0. then ceil x else floor x in
          copysign (if whole = x then 0. else x -. whole) x, whole
        type fpclass = FP_normal | FP_subnormal | FP_zero | FP_infinite | FP_nan
        let classify_float x =
          if x <> x then FP_nan
          else if x = 0. then FP_zero
          else if abs_float x = infinity then FP_infinite
          else if abs_float x < min_float then FP_subnormal
          else FP_normal

        external int_of_char : char -> int = "identity"
        let char_of_int n : char = if n land 255 = n then cast__ n else invalid_arg "char_of_int"
        external string_of_int : int -> string = "int.show"
        external int_of_string : string -> int = "int.read"
        external string_of_float : float -> string = "float.show"
        external float_of_string : string -> float = "float.read"
        let int_of_string_opt s = try Some (int_of_string s) with Failure _ -> None
        let float_of_string_opt s = try Some (float_of_string s) with Failure _ -> None
        let string_of_bool b = if b then "true" else "false"
        let bool_of_string_opt = function "true" -> Some true | "false" -> Some false | _ -> None
        let bool_of_string s = match bool_of_string_opt s with Some b -> b | None -> invalid_arg "bool_of_string"

        type in_channel = Input__
        type out_channel = Unused__ | Output__ | Error__
        let stdin = Input__
        let stdout = Output__
        let stderr = Error__
        external output_string : out_channel -> string -> unit = "io.write"
        external output_bytes : out_channel -> bytes -> unit = "io.write"
        external repeat__ : int -> char -> string = "string.make"
        let output_char channel c = output_string channel (repeat__ 1 c)
        let flush (_ : out_channel) = ()
        let flush_all () = ()
        let print_string s = output_string stdout s
        let print_bytes b = output_bytes stdout b
        let print_char c = output_char stdout c
        let print_int n = print_string (string_of_int n)
        let print_float x = print_string (string_of_float x)
        let print_newline () = print_string "\\n"
        let print_endline s = print_string s; print_string "\\n"
        let prerr_string s = output_string stderr s
        let prerr_bytes b = output_bytes stderr b
        let prerr_char c = output_char stderr c
        let prerr_int n = prerr_string (string_of_int n)
        let prerr_float x = prerr_string (string_of_float x)
        let prerr_newline () = prerr_string "\\n"
        let prerr_endline s = prerr_string s; prerr_string "\\n"
        external read__ : in_channel -> int = "io.read"
        external join__ : string -> string list -> string = "string.join"
        let input_char channel = match read__ channel with -1 -> raise End_of_file | code -> char_of_int code
        let input_line channel =
          let rec rest () = match read__ channel with
            | -1 | 10 -> []
            | code -> let c = repeat__ 1 (char_of_int code) in c :: rest () in
          match input_char channel with '\\n' -> "" | c -> join__ "" (repeat__ 1 c :: rest ())
        let read_line () = input_line stdin
        let read_int () = int_of_string (read_line ())
        let read_int_opt () = int_of_string_opt (read_line ())
        let read_float () = float_of_string (read_line ())
        let read_float_opt () = float_of_string_opt (read_line ())
        external exit : int -> 'a = "io.exit"

        external format_of_string : ('a, 'b, 'c, 'd) format4 -> ('a, 'b, 'c, 'd) format4 = "identity"
        external string_of_format : ('a, 'b, 'c, 'd) format4 -> string = "first"
        """;

    private StdlibText() {}
}
