# A code so small that every tool takes seconds over it.
6 3 4
0  1  2  0 -1 -1
3 -1  1  0  0 -1
1  2 -1 -1  0  0
