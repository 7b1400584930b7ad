# Runs on 4 of 5 lanes. Its checks are dependent, so the encoder has a gap and a spare bit.
5 2 4
0 1 2 3 0
0 2 1 0 3
