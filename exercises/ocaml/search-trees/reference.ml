let rec elements = function
  | Leaf -> []
  | Node (left, x, right) -> elements left @ x :: elements right

let rec insert x = function
  | Leaf -> Node (Leaf, x, Leaf)
  | Node (left, y, right) when x < y -> Node (insert x left, y, right)
  | Node (left, y, right) when x > y -> Node (left, y, insert x right)
  | tree -> tree

let rec minimum = function
  | Leaf -> raise Not_found
  | Node (Leaf, x, _) -> x
  | Node (left, _, _) -> minimum left
