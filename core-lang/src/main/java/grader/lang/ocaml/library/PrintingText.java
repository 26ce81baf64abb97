package grader.lang.ocaml.library;

/** The modules that make text. */
final class PrintingText {
    static final String BUFFER = """
        type t = { mutable bytes__ : bytes; mutable length__ : int }
        let create (_ : int) = { bytes__ = Raw__.bytes 16 ' '; length__ = 0 }
        let length buffer = buffer.length__
        let sub buffer start n =
          Raw__.check "Buffer.sub" (length buffer) start n;
          Raw__.sub (Raw__.freeze buffer.bytes__) start n
        let contents buffer = sub buffer 0 (length buffer)
        let to_bytes buffer = Raw__.thaw (contents buffer)
        let nth buffer i = Raw__.check "Buffer.nth" (length buffer) i 1; Raw__.get (Raw__.freeze buffer.bytes__) i
        let truncate buffer n = Raw__.check "Buffer.truncate" (length buffer) 0 n; buffer.length__ <- n
        let clear buffer = truncate buffer 0
        let reset = clear
        let add_substring buffer s start n =
          Raw__.check "Buffer.add_substring/add_subbytes" (Raw__.length s) start n;
          let held = Raw__.freeze buffer.bytes__ and needed = length buffer + n in
          if needed > Raw__.length held then buffer.bytes__ <- Raw__.thaw (held ^ repeat__ needed ' ');
          Raw__.blit s start buffer.bytes__ (length buffer) n;
          buffer.length__ <- needed
        let add_string buffer s = add_substring buffer s 0 (Raw__.length s)
        let add_char buffer c = add_string buffer (repeat__ 1 c)
        let add_bytes buffer b = add_string buffer (Raw__.freeze b)
        let add_buffer buffer other = add_string buffer (contents other)
        let output_buffer channel buffer = output_string channel (contents buffer)
        """;

    static final String PRINTF = """
        external convert__ : char -> string -> int -> int -> 'a -> string = "convert"
        (* Takes the arguments that a format asks for, and only then gives its parts, in order, to [finish]. *)
        type 'a part__ = Text__ of string | Printer__ of 'a
        let gather__ finish format =
          let rec reversed parts made = match parts with [] -> made | part :: rest -> reversed rest (part :: made) in
          let rec next parts = function
            | [] -> finish (reversed parts [])
            | (' ', text, _, _) :: rest -> next (Text__ text :: parts) rest
            | (letter, flags, -2, precision) :: rest ->
              cast__ (fun width ->
                next parts ((letter, (if width < 0 then flags ^ "-" else flags), abs width, precision) :: rest))
            | (letter, flags, width, -2) :: rest ->
              cast__ (fun precision -> next parts ((letter, flags, width, abs precision) :: rest))
            | ('a', _, _, _) :: rest -> cast__ (fun print x -> next (Printer__ (fun out -> print out x) :: parts) rest)
            | ('t', _, _, _) :: rest -> cast__ (fun print -> next (Printer__ print :: parts) rest)
            | (letter, flags, width, precision) :: rest ->
              cast__ (fun x -> next (Text__ (convert__ letter flags width precision x) :: parts) rest) in
          cast__ (next [] (snd (cast__ format)))
        let send__ write (k : 'out -> 'r) out (format : ('a, 'out, unit, 'r) format4) : 'a =
          let rec each = function
            | [] -> k out
            | Text__ text :: rest -> write out text; each rest
            | Printer__ print :: rest -> print out; each rest in
          gather__ each format
        let kfprintf k channel format = send__ output_string k channel format
        let fprintf channel (format : ('a, out_channel, unit) format) = kfprintf ignore channel format
        let printf format = fprintf stdout format
        let eprintf format = fprintf stderr format
        let ifprintf (_ : 'b) (format : ('a, 'b, 'c, unit) format4) : 'a = gather__ ignore format
        let ksprintf (k : string -> 'r) (format : ('a, unit, string, 'r) format4) : 'a =
          let rec texts = function
            | [] -> []
            | Text__ text :: rest -> text :: texts rest
            | Printer__ print :: rest -> let text = print () in text :: texts rest in
          gather__ (fun parts -> k (join__ "" (texts parts))) format
        let sprintf (format : ('a, unit, string) format) = ksprintf (fun text -> text) format
        let bprintf buffer (format : ('a, Buffer.t, unit) format) = send__ Buffer.add_string ignore buffer format
        """;

    static final String PRINTEXC = """
        external describe__ : exn -> string = "describe"
        let to_string = function
          | Exit | Queue.Empty | Stack.Empty as standard -> "Stdlib." ^ describe__ standard
          | other -> describe__ other
        let record_backtrace (_ : bool) = ()
        """;

    private PrintingText() {}
}
