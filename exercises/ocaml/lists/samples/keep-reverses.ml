let rec reverse = function [] -> [] | h :: t -> reverse t @ [h]

let keep p l = List.fold_left (fun acc x -> if p x then x :: acc else acc) [] l

let runs l =
  List.fold_right (fun x -> function (y, n) :: r when x = y -> (y, n + 1) :: r | r -> (x, 1) :: r) l []
