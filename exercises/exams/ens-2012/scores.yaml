# Model-written scripts, with model-labelled scores.
perfect.md: {1: 3, 2: 4, 3: 4, 4: 5, 5: needs-review, 6: needs-review, 7: 2, 8: 7, 9: 3, 10: 2, 11: 4, 12: 3, 13: 4, 14: 3, 15: 3, 16: needs-review, 17: 1, 18: 2, 19: needs-review}
middling.txt: {1: 2.5, 2: 3.6, 3: 4, 4: 1, 5: needs-review, 6: 0, 7: 2, 8: 6, 9: 2.4, 10: 2, 11: 2.44, 12: 0, 13: 2, 14: 2, 15: 0, 16: needs-review, 17: 1, 18: 0, 19: 0}
weak: {1: 2, 2: 1.51, 3: 0, 4: 0, 5: 0, 6: 0, 7: 0, 8: needs-review, 9: 0, 10: 0, 11: 0, 12: 0, 13: 0, 14: 0, 15: 0, 16: 0, 17: 1, 18: 0, 19: needs-review}
