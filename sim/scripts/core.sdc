# Timing constraints of @TOP@, in nanoseconds. It has one clock, and no false or multicycle paths.
create_clock -name clk -period @PERIOD_NS@ [get_ports clk]

# Set these to the time that your logic takes outside the core.
set_input_delay -clock clk 0 [get_ports {rst s_axis_tdata* s_axis_tvalid s_axis_tlast s_axis_tuser* m_axis_tready}]
set_output_delay -clock clk 0 [all_outputs]
