let sign_add a b = match a, b with
  | Zero, Zero -> Zero
  | (Pos | Zero), (Pos | Zero) -> Pos
  | (Neg | Zero), (Neg | Zero) -> Neg
  | _ -> Top

let sign_sub a b = match a, b with
  | Zero, Zero -> Zero
  | (Pos | Zero), (Neg | Zero) -> Pos
  | (Neg | Zero), (Pos | Zero) -> Neg
  | _ -> Top
