let rec elements = function Leaf -> [] | Node (l, x, r) -> elements l @ [x] @ elements r

let rec insert x = function
  | Leaf -> Node (Leaf, x, Leaf)
  | Node (l, y, r) -> if x < y then Node (insert x l, y, r) else Node (l, y, insert x r)

let rec minimum = function Leaf -> raise Not_found | Node (Leaf, x, _) -> x | Node (l, _, _) -> minimum l
