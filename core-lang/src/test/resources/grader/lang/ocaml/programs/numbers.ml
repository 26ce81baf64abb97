let p = Printf.printf
let () = p "%d %d %d %d\n" max_int min_int (max_int + 1) (max_int * max_int)
let () = p "%d %d %d %d %d\n" (-7 / 2) (-7 mod 2) (7 mod (-2)) (min_int / (-1)) (abs min_int)
let () = p "%d %d %d %d %d\n" (1 lsl 62) (-1 lsr 1) (-16 asr 2) (lnot 5) (12 lxor 10 lor 1 land 3)
let floats = [0.; -0.; 1.; 0.1; 1. /. 3.; 1e15; 1e16; 123456789012.; 1234567890123.; 1e-4; 1e-5; 2.5; 3.5; -1.25e100;
              max_float; min_float; 5e-324; infinity; neg_infinity; 0.1 +. 0.2; 999999.5; 100.]
let () = List.iter (fun x -> p "%s %.2f %e %g %F %10.3g|%-8.0f|%+08.2f %G\n" (string_of_float x) x x x x x x x x) floats
let () = List.iter (fun n -> p "%5d|%-5d|%05d|%+d|% d|%x|%X|%#x|%o|%u|%.3d|%#d\n" n n n n n n n n n n n n) [0; 42; -42; 1234567]
let () = p "%5s|%-5s|%S|%c|%C|%b|%B|%%|%*d|%*d|%.*f%!\n" "ab" "ab" "a\"\n\200" 'x' '\'' true false 4 1 (-4) 2 3 1.
let () = List.iter (fun s -> print_endline (match int_of_string_opt s with Some n -> string_of_int n | None -> "no"))
    ["12"; "-12"; "+5"; ""; "-"; "0x1F"; "0b101"; "0o17"; "1_000"; "_1"; "1a"; " 1"; "4611686018427387904";
     "-4611686018427387904"; "0x7FFFFFFFFFFFFFFF"; "0b2"; "99999999999999999999"; "0u5"]
let () = List.iter (fun s -> print_endline (match float_of_string_opt s with Some x -> string_of_float x | None -> "no"))
    ["1"; "1."; ".5"; "-1e3"; "1_0.5"; "inf"; "nan"; "1f"; ""; "0x1p3"; "1e"; " 2"]
let () = p "%d %d %f %f %f\n" (truncate 2.9) (int_of_float (-2.9)) (2. ** 10.) (mod_float (-7.5) 2.) (4. *. atan 1.)
let () = List.iter (fun x -> p "%g %g %g %g\n" (Float.round x) (Float.trunc x) (floor x) (ceil x)) [0.5; -0.5; 2.5; 0.49999999999999994]
let () = p "%b %b %b %b %d %d\n" (nan = nan) (nan < 1.) (nan <> nan) ([nan] <= [nan]) (compare nan nan) (compare nan 1.)
let () = p "%b %d %b\n" (0. = -0.) (compare 0. (-0.)) (Float.is_nan (Float.max 1. nan))
let () = for _ = 1 to 3 do p "%d " (Random.int 1000) done
let () = Random.init 42; for _ = 1 to 70 do let n = Random.int 100 in let b = Random.bool () in p "%d %b %f " n b (Random.float 2.) done
let pair out (a, b) = Printf.fprintf out "<%d,%d>" a b
let () = p "a%ab%tc\n" pair (1, 2) (fun out -> output_string out "T")
let () = print_endline (Printf.sprintf "%a!" (fun () n -> string_of_int n) 3 ^ Printf.ksprintf String.uppercase_ascii "%s" "x")
let () = let later = p "start %d %d\n" 1 in print_string "first "; later 2; later 3
