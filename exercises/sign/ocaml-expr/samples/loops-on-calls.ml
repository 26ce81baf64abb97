let join a b = if a = Bot then b else if b = Bot || a = b then a else Top

let rec expr f e = match e with
  | Const n -> if n = 0 then Zero else if n > 0 then Pos else Neg
  | Var _ -> Top
  | Call (_, _) -> expr f e
  | Binop (op, a, b) ->
    (match op with Add -> sign_add | Sub -> sign_sub | Mul -> sign_mul | Div -> sign_div) (expr f a) (expr f b)
  | Ifzero (_, a, b) -> join (expr f a) (expr f b)
