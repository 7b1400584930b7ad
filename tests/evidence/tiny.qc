# Runs on 4 of 5 lanes, and its message fits in one beat.
4 3 4
1  0 -1 -1
2  1  0 -1
0 -1  3  0
