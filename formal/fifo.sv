// The queue keeps the stream rules and the order, as long as the caller leaves it room.
module fifo #(parameter WIDTH = 2, DEPTH = 4) (
    input             clk, offer, out_ready,
    input [WIDTH-1:0] in_data
);
    wire                       rst, out_valid;
    wire [WIDTH-1:0]           out_data;
    wire [$clog2(DEPTH+2)-1:0] held;
    wire                       push = offer && held < DEPTH;
    first_reset u_reset (.*);
    ldpc_fifo #(.WIDTH(WIDTH), .DEPTH(DEPTH)) u_fifo (.*);
    stream_rules #(WIDTH) u_stream (.clk, .rst, .valid(out_valid), .ready(out_ready), .data(out_data));
    order_rules #(.WIDTH(WIDTH), .CAPACITY(DEPTH)) u_order (.*);
    deadline #(1) u_offered (.clk, .waiting(!rst && held != 0 && !out_valid));
endmodule
