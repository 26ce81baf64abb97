let analyse p = List.map (fun d -> d.name, Top) p
