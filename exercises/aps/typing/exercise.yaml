kind: prediction
title: {en: What can be assigned, fr: Ce que l'on peut affecter}
points: 1
template: program.aps
holes:
  statement:
    - SET (nth t 0) n
    - SET t (alloc n)
    - SET (nth m 0) t
    - SET (nth m 0) n
    - SET (nth (nth m 0) 0) (len t)
    - SET n (len m)
    - SET m (alloc (len (alloc n)))
    - SET (nth t 0) (lt n 2)
ask: type
