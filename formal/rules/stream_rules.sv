// What AXI4-Stream asks of a source: a beat that is offered stays as it is until it is taken, and a reset offers none.
module stream_rules #(parameter WIDTH = 1) (
    input             clk, rst, valid, ready,
    input [WIDTH-1:0] data
);
    reg             stalled_q = 0, reset_q = 0;
    reg [WIDTH-1:0] data_q = 0;
    always @(posedge clk) {stalled_q, reset_q, data_q} <= {valid && !ready && !rst, rst, data};
    always @* begin
        if (stalled_q) assert (valid && data == data_q);
        if (reset_q) assert (!valid);
        cover (stalled_q && ready && !rst);
    end
endmodule
