let analyse p =
  let rec sign f = expr sign (List.find (fun d -> d.name = f) p).body in
  List.map (fun d -> d.name, sign d.name) p
