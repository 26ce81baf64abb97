package grader.lang.ocaml.library;

/** Small modules about one value or function. */
final class WrapperText {
    static final String EITHER = """
        type ('a, 'b) t = Left of 'a | Right of 'b
        let left x = Left x
        let right x = Right x
        let is_left = function Left _ -> true | Right _ -> false
        let is_right either = not (is_left either)
        let find_left = function Left x -> Some x | Right _ -> None
        let find_right = function Right x -> Some x | Left _ -> None
        let map_left f = function Left x -> Left (f x) | Right x -> Right x
        let map_right f = function Right x -> Right (f x) | Left x -> Left x
        """;

    static final String OPTION = """
        type 'a t = 'a option
        let none = None
        let some x = Some x
        let get = function Some x -> x | None -> invalid_arg "option is None"
        let bind option f = match option with Some x -> f x | None -> None
        let join option = bind option (fun inner -> inner)
        let map f = function Some x -> Some (f x) | None -> None
        let iter f = function Some x -> f x | None -> ()
        let is_some = function Some _ -> true | None -> false
        let is_none option = not (is_some option)
        let equal (same : 'a -> 'a -> bool) a b = match a, b with
          | Some x, Some y -> same x y
          | _ -> is_some a = is_some b
        let compare (order : 'a -> 'a -> int) a b = match a, b with
          | Some x, Some y -> order x y
          | _ -> compare (is_some a) (is_some b)
        let to_list = function Some x -> [x] | None -> []
        let to_seq = function Some x -> Seq.return x | None -> Seq.empty
        let value option ~default = match option with Some x -> x | None -> default
        let fold ~none ~some = function Some x -> some x | None -> none
        let to_result ~none = function Some x -> Ok x | None -> Error none
        """;

    static final String RESULT = """
        type ('a, 'e) t = ('a, 'e) result
        let ok x = Ok x
        let error e = Error e
        let get_ok = function Ok x -> x | Error _ -> invalid_arg "result is Error _"
        let get_error = function Error e -> e | Ok _ -> invalid_arg "result is Ok _"
        let bind result f = match result with Ok x -> f x | Error e -> Error e
        let join result = bind result (fun inner -> inner)
        let map f result = bind result (fun x -> Ok (f x))
        let map_error f = function Ok x -> Ok x | Error e -> Error (f e)
        let iter f = function Ok x -> f x | Error _ -> ()
        let iter_error f = function Error e -> f e | Ok _ -> ()
        let is_ok = function Ok _ -> true | Error _ -> false
        let is_error result = not (is_ok result)
        let to_option = function Ok x -> Some x | Error _ -> None
        let to_list = function Ok x -> [x] | Error _ -> []
        let to_seq = function Ok x -> Seq.return x | Error _ -> Seq.empty
        let value result ~default = match result with Ok x -> x | Error _ -> default
        let fold ~ok ~error = function Ok x -> ok x | Error e -> error e
        """;

    static final String FUN = """
        let id x = x
        let const x _ = x
        let flip f x y = f y x
        let negate test x = not (test x)
        exception Finally_raised of exn
        let protect ~(finally : unit -> unit) work =
          let finish () = try finally () with failure -> raise (Finally_raised failure) in
          match work () with
          | result -> finish (); result
          | exception failure -> finish (); raise failure
        """;

    static final String LAZY = """
        type 'a t = 'a lazy_t
        exception Undefined
        (* The machine makes [lazy e] as this record, whose content is at first the function that computes [e]. *)
        type state__ = Delayed__ | Forced__
        type 'a cell__ = { mutable state__ : state__; mutable content__ : unit -> 'a }
        let is_val (delayed : 'a t) = (cast__ delayed).state__ = Forced__
        let force (delayed : 'a t) : 'a =
          let cell = cast__ delayed in
          if cell.state__ = Delayed__ then begin
            let compute = cell.content__ in
            cell.content__ <- (fun () -> raise Undefined);
            match compute () with
            | value -> cell.state__ <- Forced__; cell.content__ <- cast__ value
            | exception failure -> cell.content__ <- (fun () -> raise failure); raise failure
          end;
          cast__ cell.content__
        let force_val = force
        let from_val (value : 'a) : 'a t = cast__ { state__ = Forced__; content__ = cast__ value }
        let from_fun compute : 'a t = lazy (compute ())
        let map f delayed : 'b t = lazy (f (force delayed))
        """;

    private WrapperText() {}
}
