let expr _ _ = Top
