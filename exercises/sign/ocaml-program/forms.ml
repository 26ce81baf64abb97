(* Tables that only make sense beside the program. Each function turns one into an association list. *)

let by_definition analyse (p : program) = List.map (fun (d, (s : sign)) -> d.name, s) (analyse p)

let in_order analyse (p : program) = List.map2 (fun d (s : sign) -> d.name, s) p (analyse p)

let in_an_array analyse (p : program) = List.map2 (fun d (s : sign) -> d.name, s) p (Array.to_list (analyse p))

let hashed_by_definition analyse (p : program) =
  Hashtbl.fold (fun d (s : sign) older -> older @ [d.name, s]) (analyse p) []
