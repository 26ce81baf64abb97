let elements = function Leaf -> [] | Node (l, x, r) -> elements l @ [x] @ elements r

let rec minimum = function Leaf -> raise Not_found | Node (Leaf, x, _) -> x | Node (l, _, _) -> minimum l
