# Message throughput against LUTs. `data` has lines of NAME LUT4 MBPS, and `picture` is the file to write.
set terminal svg size 760,480 font "sans-serif,13" background "white"
set output picture
set title "Decoder throughput on an ECP5-85, at 10 fixed iterations"
set logscale xy
set xlabel "LUT4"
set ylabel "Message Mb/s"
set xrange [400:70000]
set yrange [0.3:1500]
set grid
set key top left Left reverse

$peers << END
"dshekhalev/FEC, WiMAX 2304 r5/6" 9209 49
"LiteDSP, 27 lanes, 8 iterations" 10238 5.5
"LiteDSP, serial" 832 0.5
END

small = "< grep wifi-648 '" . data . "'"
option(name) = name[14:18] eq "lanes" ? "--lanes " . name[19:] : "--blocks " . name[21:]
plot small using 2:3 with linespoints pt 7 lw 2 lc "#0072b2" title "ldpcgen, wifi-648-r12", \
    small using 2:3:(option(strcol(1))) with labels right offset -0.8,0.5 font ",11" tc "#0072b2" notitle, \
    "< grep seed1 '" . data . "'" using 2:3 with points pt 5 lc "#009e73" title "ldpcgen, wifi-1944-r12", \
    $peers using 2:3 with points pt 9 ps 1.2 lc "#d55e00" title "other open decoders", \
    $peers using 2:3:1 with labels left offset 1,0 font ",11" tc "#d55e00" notitle
