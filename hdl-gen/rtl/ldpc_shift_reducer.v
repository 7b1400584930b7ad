// Splits a shift for a code with Z = F * L: `part_offset` is value mod F, and `shift` is (value div F) mod L.
//
// Two long divisions run side by side, two binary digits a clock. The second takes the quotient of the first, a clock
// behind it. The outputs follow the inputs by CLOCKS clocks in which `enable` is high, and hold while it is low.
module ldpc_shift_reducer #(
    parameter integer TABLE_SHIFT_BITS = 5,  // of the dividend
    parameter integer PART_BITS = 2,   // of F - 1
    parameter integer SHIFT_BITS = 2,  // of L - 1
    parameter integer TAG_BITS = 1,    // of whatever travels along
    parameter integer CLOCKS = 4       // the latency that the caller counts on
) (
    input  wire                        clk,
    input  wire                        rst,  // clears out_valid, whatever `enable` is
    input  wire                        enable,
    input  wire                        in_valid,
    input  wire [TAG_BITS-1:0]         in_tag,
    input  wire [PART_BITS-1:0]        in_last_part,  // F - 1
    input  wire [SHIFT_BITS-1:0]       in_last_lane,  // L - 1
    input  wire [TABLE_SHIFT_BITS-1:0] value,
    output wire                        out_valid,
    output wire [TAG_BITS-1:0]         out_tag,
    output wire [PART_BITS-1:0]        out_last_part,
    output wire [SHIFT_BITS-1:0]       out_last_lane,
    output wire [PART_BITS-1:0]        part_offset,
    output wire [SHIFT_BITS-1:0]       shift
);
    genvar stage;
    generate
        if (CLOCKS != 1 + (TABLE_SHIFT_BITS + 1) / 2) begin : g_illegal
            CLOCKS_must_be_one_more_than_half_of_TABLE_SHIFT_BITS u_stop ();
        end

        for (stage = 0; stage < CLOCKS; stage = stage + 1) begin : g_stage
            // This stage divides the digits TOP and TOP - 1 by F, and the two above them by L.
            localparam integer TOP = 2 * (CLOCKS - 1 - stage) - 1;

            wire                  valid;
            wire [TAG_BITS-1:0]   tag;
            wire [PART_BITS-1:0]  last_part, offset_in;
            wire [SHIFT_BITS-1:0] last_lane, shift_in;
            wire [TABLE_SHIFT_BITS-1:0] digits_in;  // the quotient's digits so far, and then the value's

            reg                  valid_q;
            reg [TAG_BITS-1:0]   tag_q;
            reg [PART_BITS-1:0]  last_part_q, offset_q, offset_d;
            reg [SHIFT_BITS-1:0] last_lane_q, shift_q, shift_d;
            reg [TABLE_SHIFT_BITS-1:0] digits_q, digits_d;

            if (stage == 0) begin : g_first
                assign {valid, tag, last_part, last_lane} = {in_valid, in_tag, in_last_part, in_last_lane};
                assign {digits_in, offset_in, shift_in} = {value, {PART_BITS + SHIFT_BITS{1'b0}}};
            end else begin : g_later
                assign {valid, tag} = {g_stage[stage-1].valid_q, g_stage[stage-1].tag_q};
                assign {last_part, last_lane} = {g_stage[stage-1].last_part_q, g_stage[stage-1].last_lane_q};
                assign digits_in = g_stage[stage-1].digits_q;
                assign {offset_in, shift_in} = {g_stage[stage-1].offset_q, g_stage[stage-1].shift_q};
            end

            // Each trial is twice the remainder, plus a digit, less the divisor. Its top bit is its sign.
            reg [PART_BITS:0]  offset_doubled, offset_trial;
            reg [SHIFT_BITS:0] shift_doubled, shift_trial;
            integer digit;
            always @* begin
                {digits_d, offset_d, shift_d} = {digits_in, offset_in, shift_in};
                {offset_doubled, offset_trial, shift_doubled, shift_trial} = 0;
                for (digit = TABLE_SHIFT_BITS - 1; digit >= 0; digit = digit - 1) begin
                    if (digit == TOP || digit == TOP - 1) begin
                        offset_doubled = {offset_d, digits_in[digit]};
                        offset_trial = offset_doubled + {1'b1, ~last_part};
                        digits_d[digit] = !offset_trial[PART_BITS];
                        offset_d = digits_d[digit] ? offset_trial[PART_BITS-1:0] : offset_doubled[PART_BITS-1:0];
                    end
                    if (digit == TOP + 2 || digit == TOP + 1) begin
                        shift_doubled = {shift_d, digits_in[digit]};
                        shift_trial = shift_doubled + {1'b1, ~last_lane};
                        shift_d = shift_trial[SHIFT_BITS] ? shift_doubled[SHIFT_BITS-1:0] : shift_trial[SHIFT_BITS-1:0];
                    end
                end
            end

            always @(posedge clk) begin
                if (enable) begin
                    {valid_q, tag_q, last_part_q, last_lane_q} <= {valid, tag, last_part, last_lane};
                    {digits_q, offset_q, shift_q} <= {digits_d, offset_d, shift_d};
                end
                if (rst) valid_q <= 1'b0;
            end
        end
    endgenerate

    wire unused = |g_stage[CLOCKS-1].digits_q;
    assign {out_valid, out_tag} = {g_stage[CLOCKS-1].valid_q, g_stage[CLOCKS-1].tag_q};
    assign {out_last_part, out_last_lane} = {g_stage[CLOCKS-1].last_part_q, g_stage[CLOCKS-1].last_lane_q};
    assign {part_offset, shift} = {g_stage[CLOCKS-1].offset_q, g_stage[CLOCKS-1].shift_q};
endmodule
