// `out` is `in`, CLOCKS clocks later, and zero before that. The rules share no module with the design.
module history #(parameter WIDTH = 1, CLOCKS = 1) (
    input              clk,
    input  [WIDTH-1:0] in,
    output [WIDTH-1:0] out
);
    reg  [(CLOCKS+1)*WIDTH-1:0] line_q = 0;
    wire [(CLOCKS+1)*WIDTH-1:0] taps = {line_q, in};
    always @(posedge clk) line_q <= taps;
    assign out = taps[CLOCKS*WIDTH +: WIDTH];
endmodule
