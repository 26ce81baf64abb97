let rec reverse = function [x] -> [x] | h :: t -> reverse t @ [h]

let rec keep p l = match l with [] -> [] | h :: _ -> if p h then h :: keep p l else keep p l

let runs l = List.map (fun x -> (x, 1)) l
