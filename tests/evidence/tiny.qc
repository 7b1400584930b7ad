# Runs on 4 of 5 lanes, and its message fits in one beat. Its bits have enough checks to freeze at the wrong sign.
6 5 4
1  0  2 -1  3 -1
3  1  0  0 -1 -1
0 -1  3  2  0 -1
2  3 -1  1  1 -1
1 -1 -1 -1 -1  0
