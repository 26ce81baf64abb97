let analyse p =
  let t = Hashtbl.create 17 in
  List.iter (fun d -> Hashtbl.add t d.name Bot) p;
  List.iter (fun d -> Hashtbl.replace t d.name (expr (Hashtbl.find t) d.body)) p;
  t
