kind: mips-program
title: {en: Count the primes, fr: Compter les nombres premiers}
points: 6
reference: reference.s
max-steps: 10000000
cycle-budget: {cycles: 1000000, weight: 2}
cases:
  example: {input: "10\n", output: 4}
  one: {input: "1\n"}
  two: {input: "2\n"}
  square of a prime: {input: "49\n"}
  a prime: {input: "97\n"}
  large: {input: "10000\n"}
  zero: {input: "0\n"}
  hundreds: {input: "961\n"}
  three: {input: "3\n"}
  four: {input: "4\n"}
