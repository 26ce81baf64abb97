let rec expr f e = expr f e
