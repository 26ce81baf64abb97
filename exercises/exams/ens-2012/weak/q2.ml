let sign_add x y = if x = y then x else Top
let sign_sub x y = if x = y then 0 else Top
