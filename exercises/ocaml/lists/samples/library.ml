let reverse = List.rev

let rec keep p = function [] -> [] | h :: t when p h -> h :: keep p t | _ :: t -> keep p t
