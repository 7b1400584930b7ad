// Finds the word and the rotation that one part of a circulant needs.
//
// A code with Z = F * L is folded into F parts on L lanes. Part f of a circulant of shift s reads part (f + s) mod F of
// its block column, rotated by ((f + s) div F) mod L. With F = 4 and L = 3, part 2 of shift 7 reads part 1, rotated by 2.
//
// The table gives `shift` = s div F and `part_offset` = s mod F. With REDUCES it serves several Z instead: `shift` is
// any number that equals s modulo Z, and `part_offset` is ignored.
//
// The outputs follow the inputs by CLOCKS clocks in which `enable` is high, and hold while it is low. Every input may
// change in every clock. CLOCKS is 0 if no code is folded and 2 otherwise;
// with REDUCES it is 3 + (TABLE_SHIFT_BITS + 1) / 2.
module ldpc_locator #(
    parameter integer LANES = 3,       // the largest L
    parameter integer FOLD = 4,        // the largest F
    parameter integer WORD_BITS = 4,   // of a word's address
    parameter integer TAG_BITS = 1,    // of whatever travels along
    parameter [0:0]   REDUCES = 0,     // 1 for a table that several Z share
    parameter integer SHIFT_BITS = LANES > 1 ? $clog2(LANES) : 1,  // derived
    parameter integer PART_BITS = FOLD > 1 ? $clog2(FOLD) : 1,     // derived
    parameter integer TABLE_SHIFT_BITS = SHIFT_BITS,  // of `shift`; only REDUCES allows another width
    parameter integer CLOCKS = 2       // the latency that the caller counts on
) (
    input  wire                        clk,
    input  wire                        rst,  // clears out_valid, whatever `enable` is
    input  wire                        enable,
    input  wire                        in_valid,
    input  wire [TAG_BITS-1:0]         in_tag,
    input  wire [WORD_BITS-1:0]        first_word,  // part 0 of the block column
    input  wire [TABLE_SHIFT_BITS-1:0] shift,
    input  wire [PART_BITS-1:0]        part_offset,
    input  wire [PART_BITS-1:0]        part,        // f
    input  wire [PART_BITS-1:0]        last_part,   // F - 1
    input  wire [SHIFT_BITS-1:0]       last_lane,   // L - 1
    output wire                        out_valid,
    output wire [TAG_BITS-1:0]         out_tag,
    output wire [WORD_BITS-1:0]        word,
    output wire [SHIFT_BITS-1:0]       rotation
);
    localparam integer REDUCER_CLOCKS = REDUCES ? 1 + (TABLE_SHIFT_BITS + 1) / 2 : 0;
    localparam integer ADDER_CLOCKS = REDUCES || FOLD > 1 ? 2 : 0;

    // The inputs as a table of one Z would give them.
    wire                  split_valid;
    wire [TAG_BITS-1:0]   split_tag;
    wire [WORD_BITS-1:0]  split_first_word;
    wire [SHIFT_BITS-1:0] split_shift, split_last_lane;
    wire [PART_BITS-1:0]  split_offset, split_part, split_last_part;

    generate
        if (CLOCKS != REDUCER_CLOCKS + ADDER_CLOCKS || WORD_BITS < PART_BITS) begin : g_illegal
            CLOCKS_must_be_the_latency_and_WORD_BITS_hold_a_part u_stop ();
        end

        if (REDUCES) begin : g_reduces
            wire unused = |part_offset;
            ldpc_shift_reducer #(
                .TABLE_SHIFT_BITS(TABLE_SHIFT_BITS),
                .PART_BITS(PART_BITS),
                .SHIFT_BITS(SHIFT_BITS),
                .TAG_BITS(TAG_BITS + WORD_BITS + PART_BITS),
                .CLOCKS(REDUCER_CLOCKS)
            ) u_reducer (
                .clk(clk),
                .rst(rst),
                .enable(enable),
                .in_valid(in_valid),
                .in_tag({in_tag, first_word, part}),
                .in_last_part(last_part),
                .in_last_lane(last_lane),
                .value(shift),
                .out_valid(split_valid),
                .out_tag({split_tag, split_first_word, split_part}),
                .out_last_part(split_last_part),
                .out_last_lane(split_last_lane),
                .part_offset(split_offset),
                .shift(split_shift)
            );
        end else begin : g_ready_made
            assign {split_valid, split_tag, split_first_word} = {in_valid, in_tag, first_word};
            assign {split_shift, split_offset, split_part} = {shift, part_offset, part};
            assign {split_last_part, split_last_lane} = {last_part, last_lane};
        end

        if (ADDER_CLOCKS == 0) begin : g_wires
            assign {out_valid, out_tag, word, rotation} = {split_valid, split_tag, split_first_word, split_shift};
        end else begin : g_adds
            reg                  sum_valid_q, valid_q, shift_is_last_q;
            reg [TAG_BITS-1:0]   sum_tag_q, tag_q;
            reg [WORD_BITS-1:0]  first_word_q, word_q;
            reg [SHIFT_BITS-1:0] shift_q, rotation_q;
            reg [PART_BITS-1:0]  sum_q;
            reg [PART_BITS:0]    excess_q;  // f + s mod F - F, whose sign tells whether the part wrapped

            wire                carries = !excess_q[PART_BITS];
            reg [WORD_BITS-1:0] source_part;
            always @* begin
                source_part = 0;
                source_part[PART_BITS-1:0] = carries ? excess_q[PART_BITS-1:0] : sum_q;
            end

            always @(posedge clk) begin
                if (enable) begin
                    {sum_valid_q, sum_tag_q, first_word_q, shift_q} <= {split_valid, split_tag, split_first_word, split_shift};
                    sum_q <= split_part + split_offset;
                    excess_q <= {1'b0, split_part} + {1'b0, split_offset} + {1'b1, ~split_last_part};
                    shift_is_last_q <= split_shift == split_last_lane;

                    {valid_q, tag_q} <= {sum_valid_q, sum_tag_q};
                    word_q <= first_word_q + source_part;
                    rotation_q <= !carries ? shift_q : shift_is_last_q ? 0 : shift_q + 1'b1;
                end
                if (rst) {sum_valid_q, valid_q} <= 2'b00;
            end
            assign {out_valid, out_tag, word, rotation} = {valid_q, tag_q, word_q, rotation_q};
        end
    endgenerate

    // One bit wider, since a comparison that the widths decide is a lint warning.
    wire parts_fit = {1'b0, split_part} <= {1'b0, split_last_part} && {1'b0, split_offset} <= {1'b0, split_last_part};
    ldpc_assert #(.DUTY("part and part_offset are below the fold, and shift is below the lanes")) u_in_range (
        .clk(clk),
        .rst(rst),
        .holds(!enable || !split_valid || (parts_fit && {1'b0, split_shift} <= {1'b0, split_last_lane}))
    );
endmodule
