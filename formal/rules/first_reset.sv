// The first clock resets a design whose registers and memories hold anything. Later resets are the solver's choice.
module first_reset (input clk, output rst);
    wire again = $anyseq;
    reg  first_q = 1;
    always @(posedge clk) first_q <= 0;
    assign rst = first_q || again;
endmodule
