type binop = Add | Sub | Mul | Div
type var = ...
type expr =
  | Const of int
  | Var of var
  | Binop of binop * expr * expr
  | Ifzero of expr * expr * expr
  | Call of string * expr

let join a b = if a = Bot then b else if b = Bot || a = b then a else Top

let rec expr (env : string -> sign) (e : expr) : sign =
  match e with
  | Const 0 -> Zero
  | Const n when n > 0 -> Pos
  | Const _ -> Neg
  | Var _ -> Top
  | Binop (Add, a, b) -> sign_add (expr env a) (expr env b)
  | Binop (Sub, a, b) -> sign_sub (expr env a) (expr env b)
  | Binop (Mul, a, b) -> sign_mul (expr env a) (expr env b)
  | Binop (Div, a, b) -> sign_div (expr env a) (expr env b)
  | Ifzero (_, a, b) -> join (expr env a) (expr env b)
  | Call (f, _) -> env f
