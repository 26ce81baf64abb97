let rec expr signs = function
  | Const n -> if n < 0 then Neg else if n = 0 then Zero else Pos
  | Var _ -> Top
  | Binop (op, left, right) ->
    let combine = match op with Add -> sign_add | Sub -> sign_sub | Mul -> sign_mul | Div -> sign_div in
    combine (expr signs left) (expr signs right)
  | Ifzero (_, yes, no) ->
    (match expr signs yes, expr signs no with
     | Bot, s | s, Bot -> s
     | a, b -> if a = b then a else Top)
  | Call (f, _) -> signs f
