// Each stream register keeps the stream rules and the order, and never waits while it could move a word.
module skid #(parameter WIDTH = 2, AT_INPUT = 0) (
    input             clk, in_valid, out_ready,
    input [WIDTH-1:0] in_data
);
    wire             rst, in_ready, out_valid;
    wire [WIDTH-1:0] out_data;
    wire [1:0]       held;
    first_reset u_reset (.*);
    if (AT_INPUT) ldpc_input_skid #(.WIDTH(WIDTH)) u_skid (.*);
    else ldpc_skid #(.WIDTH(WIDTH)) u_skid (.*);
    stream_rules #(WIDTH) u_stream (.clk, .rst, .valid(out_valid), .ready(out_ready), .data(out_data));
    order_rules #(.WIDTH(WIDTH), .CAPACITY(2)) u_order (.push(in_valid && in_ready), .*);
    deadline #(1) u_accepts (.clk, .waiting(!rst && held < 2 && !in_ready));
    always @* if (!rst && held != 0) assert (out_valid);
endmodule
