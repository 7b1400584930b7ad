read_liberty cells.lib
read_verilog netlist.v
link_design @TOP@
set_cmd_units -time ns
read_sdc @TOP@.sdc
check_setup
report_checks -path_delay max -digits 4
