# Builds the bitstream. Run: vivado -mode batch -source vivado.tcl
cd [file dirname [file normalize [info script]]]
read_verilog {
    @FILES@
}
read_xdc @CONSTRAINTS@
synth_design -top @TOP@ -part @PART@
opt_design
place_design
route_design
report_utilization -file utilization.rpt
report_timing_summary -file timing.rpt
if {[get_property SLACK [get_timing_paths -setup]] < 0} {
    puts "ERROR: the design misses timing; see timing.rpt"
    exit 1
}
write_bitstream -force @TOP@.bit
