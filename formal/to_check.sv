// The variable-to-check half of a lane equals the decoder's arithmetic in whole numbers, so it never overflows.
module to_check #(parameter P = 7, M = 4, SCALE = 16, OFFSET = 1, CHAIN = 2) (
    input             clk, forget, used, lane,
    input [2*P-1:0]   posterior,
    input [2*M+1:0]   old_message
);
    wire [2*P-1:0] extrinsic;
    wire [2*M-1:0] magnitude;
    wire [1:0]     sign;
    ldpc_to_check #(.LANES(2), .POSTERIOR_BITS(P), .MAGNITUDE_BITS(M), .SCALE(SCALE), .OFFSET(OFFSET), .CHAIN(CHAIN))
        u_to_check (.*);

    wire started, forgets;
    history #(2, 1) u_early (clk, {1'b1, forget}, {started, forgets});

    localparam signed [19:0] FREEZES = (1 << P - 1) - (1 << M), LARGEST = (1 << M) - 1, TIMES = SCALE, LESS = OFFSET;
    wire signed [19:0] value = $signed(posterior[lane*P +: P]);
    wire signed [19:0] stored = $signed(old_message[lane*(M+1) +: M+1]);
    wire signed [19:0] message = stored < 0 ? stored + 1 : stored;  // from one's complement
    wire               frozen = value >= FREEZES || value < -FREEZES;

    wire signed [19:0] q;
    wire               q_valid, q_frozen, q_lane;
    history #(23, 2) u_q (clk, {started, frozen, lane, forgets || frozen ? value : value - message}, {q_valid, q_frozen, q_lane, q});
    wire signed [19:0] shaped = ((q < 0 ? -q : q) * TIMES + 8 >>> 4) - LESS;
    wire signed [19:0] clipped = !used || shaped > LARGEST ? LARGEST : shaped < 0 ? 0 : shaped;

    wire [19:0] expected;
    wire        valid, negative, out_lane;
    history #(23, 1) u_out (clk, {q_valid, used && q < 0, q_lane, clipped}, {valid, negative, out_lane, expected});
    always @* begin
        if (q_valid) assert ($signed(extrinsic[q_lane*P +: P]) == q);
        if (valid) assert (magnitude[out_lane*M +: M] == expected && sign[out_lane] == negative);
        cover (q_valid && q_frozen);
        cover (valid && negative && expected != 0 && expected != LARGEST);
    end
endmodule
