type tree = Leaf | Node of tree * int * tree

let elements t =
  let rec onto acc = function Leaf -> acc | Node (l, x, r) -> onto (x :: onto acc r) l in
  onto [] t

let rec split x = function
  | Leaf -> Leaf, Leaf
  | Node (l, y, r) when x < y -> let a, b = split x l in a, Node (b, y, r)
  | Node (l, y, r) when x > y -> let a, b = split x r in Node (l, y, a), b
  | Node (l, _, r) -> l, r

let insert x t = let l, r = split x t in Node (l, x, r)

let minimum t = match elements t with [] -> raise Not_found | x :: _ -> x
