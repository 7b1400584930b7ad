# Runs folded on 5 lanes. It has a sum of circulants and a punctured column.
7 3 10
  1  -1   7   3   0  -1  -1
2&5   4  -1   9   6   0  -1
  8   0   3  -1  -1   2   0

0 1 1 1 1 1 1
