# One more size, with which a shifter is smaller in its merging form.
4 2 7
1 5 0 -1
3 2 0  0
