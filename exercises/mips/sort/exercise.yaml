kind: mips-program
title: {en: Sort integers, fr: Trier des entiers}
points: 5
checked: true
cases:
  example:
    input: |
      3
      7
      2
      5
    output: 2 5 7
  no number: {input: "0\n", output: ""}
  duplicates: {input: "6\n4\n1\n4\n9\n1\n4\n", output: 1 1 4 4 4 9}
  negative numbers: {input: "5\n3\n-1\n0\n-20\n8\n", output: -20 -1 0 3 8}
  extremes: {input: "3\n2147483647\n-2147483648\n1\n", output: -2147483648 1 2147483647}
