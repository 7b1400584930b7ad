// The check-to-variable half of a lane equals the decoder's arithmetic in whole numbers, so it never overflows.
module from_check #(parameter P = 7, M = 4, E = 3, CHAIN = 2) (
    input           clk, used, lane,
    input [2*M-1:0] min1, min2,
    input [2*E-1:0] min_edge,
    input [1:0]     sign,
    input [E-1:0]   this_edge,
    input [2*P-1:0] extrinsic
);
    wire [2*M+1:0] message;
    wire [2*P-1:0] posterior;
    ldpc_from_check #(.LANES(2), .POSTERIOR_BITS(P), .MAGNITUDE_BITS(M), .EDGE_BITS(E), .CHAIN(CHAIN)) u_from_check (.*);

    wire         started;
    wire [E-1:0] own_edge;
    history #(1 + E, 1) u_early (clk, {1'b1, this_edge}, {started, own_edge});

    localparam signed [15:0] FREEZES = (1 << P - 1) - (1 << M);
    wire signed [15:0] q = $signed(extrinsic[lane*P +: P]);
    wire signed [15:0] least = min_edge[lane*E +: E] == own_edge ? min2[lane*M +: M] : min1[lane*M +: M];
    wire               frozen = q >= FREEZES || q < -FREEZES;
    wire signed [15:0] reply = !used || frozen ? 0 : sign[lane] != (q < 0) ? -least : least;

    wire signed [15:0] old_q, expected;
    wire               valid, was_frozen, out_lane;
    history #(35, 2) u_out (clk, {started, frozen, lane, q, reply}, {valid, was_frozen, out_lane, old_q, expected});
    wire signed [15:0] stored = $signed(message[out_lane*(M+1) +: M+1]);
    always @* if (valid) begin
        assert ((stored < 0 ? stored + 1 : stored) == expected);  // from one's complement
        assert ($signed(posterior[out_lane*P +: P]) == old_q + expected);
        cover (was_frozen);
        cover (expected < 0 && old_q > 0);
    end
endmodule
