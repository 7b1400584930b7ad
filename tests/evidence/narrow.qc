# Folds three times, onto 3 of 5 lanes. Its checks are dependent, so the encoder has a gap and a spare bit.
5 2 9
0 1 2 3 0
0 5 7 1 8
