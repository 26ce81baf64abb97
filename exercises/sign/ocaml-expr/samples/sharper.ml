(* On élimine la branche morte, et un appel dont l'argument n'a pas de valeur n'en a pas non plus. *)
let sup a b = match a, b with Bot, s | s, Bot -> s | _ when a = b -> a | _ -> Top ;;

let expr sf =
  let rec aux = function
    | Const n -> [| Neg; Zero; Pos |].(compare n 0 + 1)
    | Var _ -> Top
    | Binop (Sub, a, b) when a = b && aux a <> Bot -> Zero
    | Binop (o, a, b) -> List.assoc o [Add, sign_add; Sub, sign_sub; Mul, sign_mul; Div, sign_div] (aux a) (aux b)
    | Ifzero (c, a, b) ->
      begin match aux c with
        | Bot -> Bot
        | Zero -> aux a
        | Pos | Neg -> aux b
        | Top -> sup (aux a) (aux b)
      end
    | Call (f, a) -> if aux a = Bot then Bot else sf f
  in aux ;;

expr (fun _ -> Pos) (Call ("f", Const 1)) ;;
