# IEEE 802.16e, clause 8.4.9.2.5.1: n=2304, k=1920, rate 5/6
# punctured block columns: none
# for Z = 24, 28, ..., 96 a shift s > 0 becomes floor(s*Z/96)
# row 3, column 0 is 68; a variant with 50 there also circulates
24 4 96
 1 25 55 -1 47  4 -1 91 84  8 86 52 82 33  5  0 36 20  4 77 80  0 -1 -1
-1  6 -1 36 40 47 12 79 47 -1 41 21 12 71 14 72  0 44 49  0  0  0  0 -1
51 81 83  4 67 -1 21 -1 31 24 91 61 81  9 86 78 60 88 67 15 -1 -1  0  0
68 -1 50 15 -1 36 13 10 11 20 53 90 29 92 57 30 84 92 11 66 80 -1 -1  0
