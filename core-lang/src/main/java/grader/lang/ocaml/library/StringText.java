package grader.lang.ocaml.library;

/** Characters, strings and bytes. */
final class StringText {
    static final String CHAR = """
        type t = char
        external code : char -> int = "identity"
        external unsafe_chr : int -> char = "identity"
        let chr n = if n land 255 = n then unsafe_chr n else invalid_arg "Char.chr"
        external escaped : char -> string = "string.escape_char"
        let lowercase_ascii c = if 'A' <= c && c <= 'Z' then unsafe_chr (code c + 32) else c
        let uppercase_ascii c = if 'a' <= c && c <= 'z' then unsafe_chr (code c - 32) else c
        let lowercase = function
          | '\\192' .. '\\222' as c when c <> '\\215' -> unsafe_chr (code c + 32)
          | c -> lowercase_ascii c
        let uppercase = function
          | '\\224' .. '\\254' as c when c <> '\\247' -> unsafe_chr (code c - 32)
          | c -> uppercase_ascii c
        let compare a b = code a - code b
        let equal (a : char) b = a = b
        """;

    static final String STRING = """
        type t = string
        external length : string -> int = "string.length"
        external get : string -> int -> char = "string.get"
        external unsafe_get : string -> int -> char = "string.get"
        external escaped : string -> string = "string.escape"
        let empty = ""
        let make n c = Raw__.freeze (Raw__.bytes n c)
        let init n f =
          let made = Raw__.bytes n ' ' in
          for i = 0 to n - 1 do Raw__.set made i (f i) done;
          Raw__.freeze made
        let sub s start n = Raw__.check "String.sub / Bytes.sub" (length s) start n; Raw__.sub s start n
        let copy s = sub s 0 (length s)
        let of_bytes b = copy (Raw__.freeze b)
        let to_bytes s = Raw__.thaw (copy s)
        let blit s start target at n =
          Raw__.check "String.blit / Bytes.blit_string" (length s) start n;
          Raw__.check "String.blit / Bytes.blit_string" (length (Raw__.freeze target)) at n;
          Raw__.blit s start target at n
        external concat : string -> string list -> string = "string.join"
        let cat a b = a ^ b
        let iteri (f : int -> char -> unit) s = for i = 0 to length s - 1 do f i (get s i) done
        let iter (f : char -> unit) s = for i = 0 to length s - 1 do f (get s i) done
        let mapi f s = init (length s) (fun i -> f i (get s i))
        let map f s = init (length s) (fun i -> f (get s i))
        let fold_left f first s =
          let rec from i sum = if i = length s then sum else from (i + 1) (f sum (get s i)) in
          from 0 first
        let fold_right f s last =
          let rec from i sum = if i < 0 then sum else from (i - 1) (f (get s i) sum) in
          from (length s - 1) last
        let exists test s =
          let rec from i = i < length s && (test (get s i) || from (i + 1)) in
          from 0
        let for_all test s = not (exists (fun c -> not (test c)) s)
        let index_opt s c = Raw__.search s 0 1 c
        let rindex_opt s c = Raw__.search s (length s - 1) (-1) c
        let index s c = Raw__.found (index_opt s c)
        let rindex s c = Raw__.found (rindex_opt s c)
        let index_from_opt s i c = Raw__.forwards "String.index_from_opt / Bytes.index_from_opt" s i c
        let index_from s i c = Raw__.found (Raw__.forwards "String.index_from / Bytes.index_from" s i c)
        let rindex_from_opt s i c = Raw__.backwards "String.rindex_from_opt / Bytes.rindex_from_opt" s i c
        let rindex_from s i c = Raw__.found (Raw__.backwards "String.rindex_from / Bytes.rindex_from" s i c)
        let contains s c = index_opt s c <> None
        let contains_from s i c = Raw__.forwards "String.contains_from / Bytes.contains_from" s i c <> None
        let rcontains_from s i c =
          Raw__.check "String.rcontains_from / Bytes.rcontains_from" (length s) i 1;
          Raw__.search s i (-1) c <> None
        let split_on_char separator s =
          let rec before stop pieces = match Raw__.search s (stop - 1) (-1) separator with
            | Some i -> before i (sub s (i + 1) (stop - i - 1) :: pieces)
            | None -> sub s 0 stop :: pieces in
          before (length s) []
        let trim s =
          let blank i = contains " \\t\\n\\r\\012" (get s i) in
          let rec first i = if i < length s && blank i then first (i + 1) else i in
          let start = first 0 in
          let rec last i = if i > start && blank (i - 1) then last (i - 1) else i in
          sub s start (last (length s) - start)
        let uppercase_ascii s = map Char.uppercase_ascii s
        let lowercase_ascii s = map Char.lowercase_ascii s
        let capitalize_ascii s = mapi (fun i c -> if i = 0 then Char.uppercase_ascii c else c) s
        let uncapitalize_ascii s = mapi (fun i c -> if i = 0 then Char.lowercase_ascii c else c) s
        let uppercase s = map Char.uppercase s
        let lowercase s = map Char.lowercase s
        let capitalize s = mapi (fun i c -> if i = 0 then Char.uppercase c else c) s
        let uncapitalize s = mapi (fun i c -> if i = 0 then Char.lowercase c else c) s
        let to_seqi s = Seq.unfold (fun i -> if i < length s then Some ((i, get s i), i + 1) else None) 0
        let to_seq s = Seq.map snd (to_seqi s)
        let of_seq seq = concat "" (List.of_seq (Seq.map (make 1) seq))
        let equal (a : string) b = a = b
        let compare (a : string) b = compare a b
        let starts_with ~prefix s = length s >= length prefix && sub s 0 (length prefix) = prefix
        let ends_with ~suffix s = length s >= length suffix && sub s (length s - length suffix) (length suffix) = suffix
        """;

    static final String BYTES = """
        type t = bytes
        external length : bytes -> int = "string.length"
        external get : bytes -> int -> char = "string.get"
        external set : bytes -> int -> char -> unit = "string.set"
        external unsafe_get : bytes -> int -> char = "string.get"
        external unsafe_set : bytes -> int -> char -> unit = "string.set"
        external make : int -> char -> bytes = "string.make"
        let create n = make n '\\000'
        let empty = create 0
        let of_string = String.to_bytes
        let to_string = String.of_bytes
        external unsafe_to_string : bytes -> string = "identity"
        (* It copies, since a string literal is shared between runs. *)
        let unsafe_of_string = of_string
        let init n f = Raw__.thaw (String.init n f)
        let copy b = of_string (Raw__.freeze b)
        let sub_string b start n = String.sub (Raw__.freeze b) start n
        let sub b start n = Raw__.thaw (sub_string b start n)
        let fill b start n c =
          Raw__.check "String.fill / Bytes.fill" (length b) start n;
          for i = start to start + n - 1 do set b i c done
        let blit_string = String.blit
        let blit b start target at n =
          Raw__.check "Bytes.blit" (length b) start n;
          Raw__.check "Bytes.blit" (length target) at n;
          Raw__.blit (Raw__.freeze b) start target at n
        external concat : bytes -> bytes list -> bytes = "string.join"
        external cat : bytes -> bytes -> bytes = "string.append"
        let iter f b = String.iter f (Raw__.freeze b)
        let iteri f b = String.iteri f (Raw__.freeze b)
        let map f b = Raw__.thaw (String.map f (Raw__.freeze b))
        let mapi f b = Raw__.thaw (String.mapi f (Raw__.freeze b))
        let fold_left f first b = String.fold_left f first (Raw__.freeze b)
        let fold_right f b last = String.fold_right f (Raw__.freeze b) last
        let for_all test b = String.for_all test (Raw__.freeze b)
        let exists test b = String.exists test (Raw__.freeze b)
        let trim b = Raw__.thaw (String.trim (Raw__.freeze b))
        let index b c = String.index (Raw__.freeze b) c
        let index_opt b c = String.index_opt (Raw__.freeze b) c
        let rindex b c = String.rindex (Raw__.freeze b) c
        let rindex_opt b c = String.rindex_opt (Raw__.freeze b) c
        let contains b c = String.contains (Raw__.freeze b) c
        let uppercase_ascii b = map Char.uppercase_ascii b
        let lowercase_ascii b = map Char.lowercase_ascii b
        let to_seq b = String.to_seq (Raw__.freeze b)
        let of_seq seq = Raw__.thaw (String.of_seq seq)
        let equal (a : bytes) b = a = b
        let compare (a : bytes) b = compare a b
        """;

    private StringText() {}
}
