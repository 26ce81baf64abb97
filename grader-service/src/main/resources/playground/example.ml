let rec insert x = function
  | y :: rest when y < x -> y :: insert x rest
  | sorted -> x :: sorted

let sort items = List.fold_right insert items []

let () = List.iter (Printf.printf "%d ") (sort [3; 1; 2])
;;
sort ["pear"; "fig"; "apple"]
