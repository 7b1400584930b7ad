# Folds three times onto 24 lanes, which gather their blocks in slices.
3 2 72
17  0 -1
 8  0  0
