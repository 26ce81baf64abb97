let show = function Bot -> "Bot" | Neg -> "Neg" | Zero -> "Zero" | Pos -> "Pos" | Top -> "Top"
let sign_of n = if n < 0 then Neg else if n = 0 then Zero else Pos
let within a b = a = Bot || b = Top || a = b
let has s a b = a = s || b = s

let members = function Bot -> [] | Neg -> [-1; -2] | Zero -> [0] | Pos -> [1; 2] | Top -> [0; 1; -1; 3; -3]
let operand n = if n < 0 then "(" ^ string_of_int n ^ ")" else string_of_int n

(* The reference gives the best sign, so any other is either refuted or coarser. *)
let best symbol op reference a b claim =
  let pairs = List.concat (List.map (fun x -> List.map (fun y -> x, y) (members b)) (members a)) in
  match List.find_opt (fun (x, y) -> not (within (sign_of (op x y)) claim)) pairs with
  | Some (x, y) ->
    let sum = Printf.sprintf "%d %s %s = %d" x symbol (operand y) (op x y) in
    Fail (tr ("That is false: " ^ sum ^ ".") ("C'est faux : " ^ sum ^ "."))
  | None when claim = reference a b -> Pass
  | None ->
    let sharper = show (reference a b) in
    Half (tr ("That is true, but `" ^ sharper ^ "` is sharper.") ("C'est vrai, mais `" ^ sharper ^ "` est plus précis."))
