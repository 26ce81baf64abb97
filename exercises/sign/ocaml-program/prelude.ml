type sign = Bot | Neg | Zero | Pos | Top

type binop = Add | Sub | Mul | Div
type var = string
type expr =
  | Const of int
  | Var of var
  | Binop of binop * expr * expr
  | Ifzero of expr * expr * expr
  | Call of string * expr
type def = { name : string; arg : var; body : expr }
type program = def list
