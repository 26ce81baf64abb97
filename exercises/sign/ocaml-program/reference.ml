let analyse program =
  let table = Hashtbl.create 16 in
  List.iter (fun d -> Hashtbl.replace table d.name Bot) program;
  let update changed d =
    let sign = expr (Hashtbl.find table) d.body in
    if sign = Hashtbl.find table d.name then changed
    else (Hashtbl.replace table d.name sign; true) in
  while List.fold_left update false program do () done;
  table
