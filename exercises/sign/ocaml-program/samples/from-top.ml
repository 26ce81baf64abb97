let analyse p =
  let rec fix t =
    let next = List.map (fun d -> d.name, expr (fun f -> List.assoc f t) d.body) p in
    if next = t then t else fix next in
  fix (List.map (fun d -> d.name, Top) p)
