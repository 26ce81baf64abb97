let ordered t = elements t = List.sort_uniq compare (elements t)

let rec search_tree size = if size = 0 then Leaf else insert (random 21 - 10) (search_tree (size - 1))

(* Any shape will do, so an answer may insert at the root, or rebalance. *)
let holds_one_more x before after =
  if not (ordered after) then
    Fail (tr "That is not a search tree." "Ce n'est pas un arbre de recherche.")
  else if elements after <> List.sort_uniq compare (x :: elements before) then
    Fail (tr "It must hold the new element, the old ones, and no other."
             "Il doit contenir le nouvel élément, les anciens, et aucun autre.")
  else Pass
