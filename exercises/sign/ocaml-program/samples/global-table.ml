let table = Hashtbl.create 17;;
let signe f = try Hashtbl.find table f with Not_found -> Bot;;

(* point fixe : on recommence tant qu'un signe change *)
let rec calcule p =
  let fini = ref true in
  List.iter (fun d ->
    let s = expr signe d.body in
    if s <> signe d.name then begin Hashtbl.add table d.name s; fini := false end) p;
  if !fini then table else calcule p;;

let essai = calcule [{ name = "f"; arg = "x"; body = Var "x" }];;
