# Runs on 3 of 5 lanes, and its message fits in one beat.
4 3 3
1  0 -1 -1
2  1  0 -1
0 -1  2  0
