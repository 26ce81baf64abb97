let analyse p =
  let t = Hashtbl.create 17 in
  List.iter (fun d -> Hashtbl.add t d.name Bot) p;
  for _ = 1 to 10 do
    List.iter (fun d -> Hashtbl.replace t d.name (expr (Hashtbl.find t) d.body)) p
  done;
  t
