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
  one number: {input: "1\n-6\n", output: -6}
  a hundred numbers:
    input:
      "100\n-39\n52\n40\n-66\n-5\n55\n22\n61\n49\n-83\n56\n-96\n21\n-33\n42\n-40\n-50\n84\n21\n39\n\
      41\n22\n2\n64\n-61\n-40\n63\n-61\n34\n0\n90\n-96\n72\n99\n-83\n-59\n95\n52\n-89\n-22\n-92\n\
      -31\n22\n53\n85\n0\n83\n10\n2\n87\n48\n14\n-65\n-6\n-75\n-90\n-65\n27\n-44\n-33\n73\n12\n\
      61\n-22\n8\n30\n-1\n47\n-10\n37\n50\n5\n50\n-40\n-13\n75\n-92\n-28\n56\n72\n79\n-58\n79\n\
      -16\n39\n47\n46\n-73\n83\n68\n-45\n63\n47\n-31\n-27\n-68\n-83\n24\n64\n24\n"
    output: >-
      -96 -96 -92 -92 -90 -89 -83 -83 -83 -75 -73 -68 -66 -65 -65 -61 -61 -59 -58 -50 -45 -44 -40 -40 -40 -39
      -33 -33 -31 -31 -28 -27 -22 -22 -16 -13 -10 -6 -5 -1 0 0 2 2 5 8 10 12 14 21 21 22 22 22 24 24 27 30 34
      37 39 39 40 41 42 46 47 47 47 48 49 50 50 52 52 53 55 56 56 61 61 63 63 64 64 68 72 72 73 75 79 79 83 83
      84 85 87 90 95 99
