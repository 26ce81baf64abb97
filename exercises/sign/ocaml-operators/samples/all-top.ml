let sign_add _ _ = Top
let sign_sub _ _ = Top
