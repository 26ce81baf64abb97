let reverse l =
  let rec go acc = function [] -> acc | h :: t -> go (h :: acc) t in
  go [] l

let keep p l = reverse (List.fold_left (fun acc x -> if p x then x :: acc else acc) [] l)

let runs l =
  let add acc x = match acc with
    | (y, n) :: rest when y = x -> (y, n + 1) :: rest
    | _ -> (x, 1) :: acc in
  l |> List.fold_left add [] |> reverse

let () = List.iter (Printf.printf "%d ") (reverse [1; 2; 3])
