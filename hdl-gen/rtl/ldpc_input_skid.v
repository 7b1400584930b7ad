// A stream register at full rate, for a consumer whose `out_ready` comes late in the clock: it reaches three
// flip-flops and none of the data. In return `out_data` passes a multiplexer, which that of ldpc_skid does not.
// An entry is offered in the clock after it was taken. Only valid entries come in, so noise on an idle input stays outside.
module ldpc_input_skid #(
    parameter integer WIDTH = 8  // bits in an entry
) (
    input  wire             clk,
    input  wire             rst,
    input  wire             in_valid,
    output reg              in_ready,
    input  wire [WIDTH-1:0] in_data,
    output reg              out_valid,
    input  wire             out_ready,
    output wire [WIDTH-1:0] out_data
);
    reg             holds_two_q;
    reg [WIDTH-1:0] newer_q, older_q;

    wire takes = in_valid && in_ready;
    wire stays = out_valid && !out_ready;
    wire will_hold_two = stays && (holds_two_q || takes);
    assign out_data = holds_two_q ? older_q : newer_q;

    always @(posedge clk) begin
        if (takes) {older_q, newer_q} <= {newer_q, in_data};
        out_valid <= stays || holds_two_q || takes;
        holds_two_q <= will_hold_two;
        in_ready <= !will_hold_two;
        if (rst) {out_valid, holds_two_q, in_ready} <= 3'b000;
    end
endmodule
