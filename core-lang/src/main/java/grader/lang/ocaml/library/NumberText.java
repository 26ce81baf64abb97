package grader.lang.ocaml.library;

/** Numbers and booleans as modules. */
final class NumberText {
    static final String BOOL = """
        type t = bool
        external not : bool -> bool = "not"
        external ( && ) : bool -> bool -> bool = "%sequand"
        external ( || ) : bool -> bool -> bool = "%sequor"
        let equal (a : bool) b = a = b
        let compare (a : bool) b = compare a b
        let to_int b = if b then 1 else 0
        let to_float b = if b then 1. else 0.
        let to_string = string_of_bool
        """;

    static final String INT = """
        type t = int
        let zero = 0
        let one = 1
        let minus_one = -1
        let neg n = - n
        let add = ( + )
        let sub = ( - )
        let mul = ( * )
        let div = ( / )
        let rem = ( mod )
        let succ = succ
        let pred = pred
        let abs = abs
        let max_int = max_int
        let min_int = min_int
        let logand = ( land )
        let logor = ( lor )
        let logxor = ( lxor )
        let lognot = lnot
        let shift_left = ( lsl )
        let shift_right = ( asr )
        let shift_right_logical = ( lsr )
        let equal (a : int) b = a = b
        let compare (a : int) b = compare a b
        let min (a : int) b = min a b
        let max (a : int) b = max a b
        let to_float = float_of_int
        let of_float = int_of_float
        let to_string = string_of_int
        """;

    static final String FLOAT = """
        type t = float
        let zero = 0.
        let one = 1.
        let minus_one = -1.
        let neg x = -. x
        let add = ( +. )
        let sub = ( -. )
        let mul = ( *. )
        let div = ( /. )
        let rem = mod_float
        let abs = abs_float
        let infinity = infinity
        let neg_infinity = neg_infinity
        let nan = nan
        let pi = 3.141592653589793
        let max_float = max_float
        let min_float = min_float
        let epsilon = epsilon_float
        let is_nan (x : float) = x <> x
        let is_infinite x = abs x = infinity
        let is_finite x = abs x < infinity
        let of_int = float_of_int
        let to_int = int_of_float
        let of_string = float_of_string
        let of_string_opt = float_of_string_opt
        let to_string = string_of_float
        let classify_float = classify_float
        let pow = ( ** )
        let sqrt = sqrt
        let exp = exp
        let log = log
        let log10 = log10
        let expm1 = expm1
        let log1p = log1p
        let cos = cos
        let sin = sin
        let tan = tan
        let acos = acos
        let asin = asin
        let atan = atan
        let atan2 = atan2
        let hypot = hypot
        let cosh = cosh
        let sinh = sinh
        let tanh = tanh
        let ceil = ceil
        let floor = floor
        let trunc x = if x < 0. then ceil x else floor x
        let round x = if abs (x -. trunc x) >= 0.5 then trunc x +. copysign 1. x else trunc x
        let is_integer x = is_finite x && trunc x = x
        let copy_sign = copysign
        let sign_bit x = copysign 1. x < 0.
        let ldexp = ldexp
        let modf = modf
        let compare (x : float) y = compare x y
        let equal x y = compare x y = 0
        let min x y = if is_nan x || x < y || (x = y && sign_bit x) then x else y
        let max x y = if is_nan x || x > y || (x = y && sign_bit y) then x else y
        """;

    static final String RANDOM = """
        external init : int -> unit = "io.seed"
        external bits : unit -> int = "io.bits"
        (* The same answer must get the same mark each time. *)
        let self_init () = ()
        let int bound =
          let rec draw () =
            let drawn = bits () in
            if drawn - drawn mod bound > 0x40000000 - bound then draw () else drawn mod bound in
          if bound <= 0 || bound > 0x3FFFFFFF then invalid_arg "Random.int" else draw ()
        let bool () = bits () land 1 = 0
        let float bound =
          let low = float_of_int (bits ()) /. 1073741824. in
          (low +. float_of_int (bits ())) /. 1073741824. *. bound
        """;

    static final String SYS = """
        let word_size = 64
        let int_size = 63
        let opaque_identity x = x
        """;

    private NumberText() {}
}
