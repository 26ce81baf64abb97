let rec iterate p env =
  match List.find_opt (fun d -> expr env d.body <> env d.name) p with
  | None -> env
  | Some d -> let s = expr env d.body in iterate p (fun f -> if f = d.name then s else env f)

let analyse p = iterate p (fun _ -> Bot)
