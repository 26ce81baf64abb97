let rec elements = function Leaf -> [] | Node (l, x, r) -> elements l @ [x] @ elements r

let rec insert x = function
  | Leaf -> Node (Leaf, x, Leaf)
  | Node (l, y, r) as t -> if x < y then insert x l else if x > y then insert x r else t

let rec minimum = function Leaf -> raise Not_found | Node (Leaf, x, _) -> x | Node (l, _, _) -> minimum l
