# The code of the whole cores in core.sv: n = 8, k = 4.
4 2 2
0 1 0 -1
1 0 0  0
