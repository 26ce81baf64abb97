kind: derivation
title: {en: Typing a vector's update, fr: Typer la mise à jour d'un vecteur}
points: 4
system: aps-typing
goal: "Γ0 ⊢cmds CONST v (vec int) (alloc 2); SET (nth v 0) (add 1 2) : void"
