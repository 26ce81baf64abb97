let rec reverse l = match l with
  | [] -> []
  | h :: t -> (reverse t @ [h]

let rec keep p = function [] -> [] | h :: t when p h -> h :: keep p t | _ :: t -> keep p t

let runs l =
  List.fold_right (fun x -> function (y, n) :: r when x = y -> (y, n + 1) :: r | r -> (x, 1) :: r) l []
