let rec elements = function Leaf -> [] | Node (l, x, r) -> elements l @ [x] @ elements r

let rec insert x = function
  | Leaf -> Node (Leaf, x, Leaf)
  | Node (l, y, r) as t -> if x < y then Node (insert x l, y, r) else if x > y then Node (l, y, insert x r) else t

let minimum t =
  let finder = object method first = List.find (fun _ -> true) (elements t) end in
  finder#first
