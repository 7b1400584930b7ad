// Lane i of the output is lane (i + shift) mod size of the input, with a new shift and size in every clock.
module shifter #(
    parameter LANES = 6, WIDTH = 1,
    parameter SMALL = LANES, MIDDLE = LANES,  // the other sizes, if any
    parameter BITS = LANES > 1 ? $clog2(LANES) : 1,
    parameter COUNT = SMALL == LANES ? 1 : 3,
    parameter SIZE_BITS = COUNT > 1 ? 2 : 1
) (
    input                   clk,
    input [BITS-1:0]        shift, lane,
    input [SIZE_BITS-1:0]   size,
    input [LANES*WIDTH-1:0] in
);
    localparam [95:0] SIZES = (96'd0 + SMALL << 64) + (96'd0 + MIDDLE << 32) + LANES;
    wire [LANES*WIDTH-1:0] out;
    ldpc_shifter #(.LANES(LANES), .WIDTH(WIDTH), .SIZE_COUNT(COUNT), .SIZES(SIZES)) u_shifter (.*);

    wire [BITS:0] lanes = size == 0 ? LANES : size == 1 ? MIDDLE : SMALL;
    wire [BITS:0] sum = lane + shift;
    wire          legal = size < COUNT && shift < lanes && lane < lanes;
    wire [BITS-1:0] from = sum < lanes ? sum : sum - lanes;

    wire [BITS-1:0]  source, target;
    wire [WIDTH-1:0] expected;
    wire             checked, wrapped;
    history #(BITS, 1) u_source (clk, from, source);
    history #(WIDTH, (BITS + 1) / 2) u_expected (clk, in[source*WIDTH +: WIDTH], expected);
    history #(BITS + 2, (BITS + 1) / 2 + 1) u_target (clk, {legal, sum >= lanes, lane}, {checked, wrapped, target});
    always @* if (checked) begin
        assert (out[target*WIDTH +: WIDTH] == expected);
        cover (expected != 0 && (wrapped || LANES == 1));
    end
endmodule
