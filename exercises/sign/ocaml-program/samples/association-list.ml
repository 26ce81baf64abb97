let init p = List.map (fun d -> (d.name, Bot)) p

let step p t = List.map (fun d -> (d.name, expr (fun f -> List.assoc f t) d.body)) p

let signs p =
  let rec fix t = let t' = step p t in if t' = t then t else fix t' in
  fix (init p)
