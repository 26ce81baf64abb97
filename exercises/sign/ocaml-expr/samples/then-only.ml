let rec expr f = function
  | Const n -> if n = 0 then Zero else if n > 0 then Pos else Neg
  | Var _ -> Top
  | Call (g, _) -> f g
  | Binop (op, a, b) ->
    (match op with Add -> sign_add | Sub -> sign_sub | Mul -> sign_mul | Div -> sign_div) (expr f a) (expr f b)
  | Ifzero (c, a, b) -> if expr f c = Zero then expr f a else expr f b
