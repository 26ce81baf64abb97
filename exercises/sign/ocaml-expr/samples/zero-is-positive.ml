let join a b = if a = Bot then b else if b = Bot || a = b then a else Top

let rec expr f = function
  | Const n -> if n >= 0 then Pos else Neg
  | Var _ -> Top
  | Call (g, _) -> f g
  | Binop (op, a, b) ->
    (match op with Add -> sign_add | Sub -> sign_sub | Mul -> sign_mul | Div -> sign_div) (expr f a) (expr f b)
  | Ifzero (_, a, b) -> join (expr f a) (expr f b)
