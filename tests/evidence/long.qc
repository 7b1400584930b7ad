# Its layers are long, so that one lane keeps summaries in place of whole messages. It has a sum of circulants.
14 2 64
1&33 17  8 32 15 63 57 60 48 26 12 62  0 -1
   3 49 55  0 57 34 29 13 40  3  2  3  0  0
