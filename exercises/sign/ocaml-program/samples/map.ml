module Smap = Map.Make(String)

let program (p : program) : sign Smap.t =
  let rec loop m =
    let m' = List.fold_left (fun acc { name; body; _ } -> Smap.add name (expr (fun f -> Smap.find f m) body) acc) m p in
    if Smap.equal (=) m m' then m else loop m'
  in
  loop (List.fold_left (fun m d -> Smap.add d.name Bot m) Smap.empty p)
