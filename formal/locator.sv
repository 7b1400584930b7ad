// Word and rotation follow from (part + shift) by division, with a new code in every clock and any stalls.
module locator #(
    parameter LANES = 3, FOLD = 3, REDUCES = 0, CLOCKS = 2,
    parameter SHIFT_BITS = LANES > 1 ? $clog2(LANES) : 1, PART_BITS = FOLD > 1 ? $clog2(FOLD) : 1,
    parameter TABLE_SHIFT_BITS = SHIFT_BITS
) (
    input                  clk, enable, offer, in_tag,
    input [3:0]            first_word,
    input [TABLE_SHIFT_BITS-1:0] shift,
    input [PART_BITS-1:0]  part_offset, part, last_part,
    input [SHIFT_BITS-1:0] last_lane
);
    wire                  rst, out_valid, out_tag;
    wire [3:0]            word;
    wire [SHIFT_BITS-1:0] rotation;
    wire in_valid = offer && last_part < FOLD && last_lane < LANES && part <= last_part
        && (REDUCES || (shift <= last_lane && part_offset <= last_part));
    first_reset u_reset (.*);
    ldpc_locator #(
        .LANES(LANES), .FOLD(FOLD), .WORD_BITS(4), .REDUCES(REDUCES), .TABLE_SHIFT_BITS(TABLE_SHIFT_BITS),
        .CLOCKS(CLOCKS)
    ) u_locator (.*);

    localparam BITS = TABLE_SHIFT_BITS + PART_BITS + 1, RESULT = SHIFT_BITS + 6;
    wire [BITS-1:0]       fold = last_part + 1, lanes = last_lane + 1;
    wire [BITS-1:0]       sum = part + (REDUCES ? shift : shift * fold + part_offset);
    wire [3:0]            right_word = first_word + sum % fold;
    wire [SHIFT_BITS-1:0] right_rotation = sum / fold % lanes;

    reg  [(CLOCKS+1)*RESULT-1:0] line_q = 0;
    wire [(CLOCKS+1)*RESULT-1:0] taps = {line_q, in_valid, in_tag, right_word, right_rotation};
    wire [RESULT-1:0]            expected = taps[CLOCKS*RESULT +: RESULT];
    always @(posedge clk) line_q <= rst ? 0 : enable ? taps : line_q;
    always @* if (!rst) begin
        assert (out_valid == expected[RESULT-1]);
        if (out_valid) assert ({out_valid, out_tag, word, rotation} == expected);
        cover (out_valid && rotation == LANES - 1);
    end
endmodule
