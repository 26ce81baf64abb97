let reverse l = List.fold_left (fun reversed x -> x :: reversed) [] l

let rec keep wanted = function
  | [] -> []
  | x :: rest -> if wanted x then x :: keep wanted rest else keep wanted rest

let rec runs = function
  | [] -> []
  | x :: rest ->
    match runs rest with
    | (y, n) :: others when x = y -> (x, n + 1) :: others
    | others -> (x, 1) :: others
