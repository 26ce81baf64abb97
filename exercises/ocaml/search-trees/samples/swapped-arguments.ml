let rec elements t = match t with
  | Leaf -> []
  | Node (g, v, d) -> List.concat [elements g; [v]; elements d];;

let rec insert t x = match t with
  | Leaf -> Node (Leaf, x, Leaf)
  | Node (g, v, d) ->
    if x = v then t else if x < v then Node (insert g x, v, d) else Node (g, v, insert d x);;

let rec minimum = function
  | Leaf -> raise Not_found
  | Node (g, v, _) -> (try minimum g with Not_found -> v);;
