// `waiting` is never high for more than CLOCKS clocks in a row.
module deadline #(parameter CLOCKS = 1) (input clk, waiting);
    reg [$clog2(CLOCKS+1)-1:0] waited_q = 0;
    always @(posedge clk) waited_q <= waiting ? waited_q + 1'b1 : 0;
    always @* if (waiting) assert (waited_q < CLOCKS);
endmodule
