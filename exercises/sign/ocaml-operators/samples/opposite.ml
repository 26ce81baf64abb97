type sign = Bot | Neg | Zero | Pos | Top;;

(* l'opposé d'un signe *)
let opp = function Pos -> Neg | Neg -> Pos | s -> s;;

let sign_add s1 s2 =
  if s1 = Bot || s2 = Bot then Bot
  else if s1 = Zero then s2
  else if s2 = Zero || s1 = s2 then s1
  else Top;;

let sign_sub s1 s2 = sign_add s1 (opp s2);;

sign_add Pos Neg;;
assert (sign_sub Zero Pos = Neg);;
