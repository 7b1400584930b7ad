// Turns a row of the step table, which holds a circulant for each bank, into the words and rotations of one part.
// The outputs follow the inputs by CLOCKS clocks in which `enable` is high. Per-bank signals are concatenated, bank 0 at the right.
module ldpc_edges #(
    parameter integer LANES = 3,       // this and the next two: see the shifter
    parameter integer SIZE_COUNT = 1,
    parameter [32*SIZE_COUNT-1:0] SIZES = 3,
    parameter integer BANKS = 2,       // circulants in a row
    parameter integer FOLD = 2,        // the most parts of any code
    parameter integer WORD_BITS = 4,   // of a word's address in its bank
    parameter [0:0] REDUCES = 0,       // 1 for a table that several Z share: see the locator
    parameter integer SETS = 1,        // shifts that the table holds for each circulant; more than 1 needs REDUCES
    parameter integer TABLE_SHIFT_BITS = 2,  // of each of those
    parameter integer CLOCKS = 2,      // the locator's latency, and one more with REDUCES
    parameter integer SHIFT_BITS = LANES > 1 ? $clog2(LANES) : 1,           // derived
    parameter integer SIZE_BITS = SIZE_COUNT > 1 ? $clog2(SIZE_COUNT) : 1,  // derived
    parameter integer PART_BITS = FOLD > 1 ? $clog2(FOLD) : 1,              // derived
    parameter integer SET_BITS = SETS > 1 ? $clog2(SETS) : 1                // derived
) (
    input  wire                                   clk,
    input  wire                                   rst,
    input  wire                                   enable,
    input  wire                                   valid,
    input  wire [PART_BITS-1:0]                   part,
    input  wire [PART_BITS-1:0]                   last_part,
    input  wire [SIZE_BITS-1:0]                   size,
    input  wire [SET_BITS-1:0]                    shift_set,
    input  wire [BANKS*WORD_BITS-1:0]             row_word,
    input  wire [BANKS*PART_BITS-1:0]             row_part_offset,
    input  wire [BANKS*SETS*TABLE_SHIFT_BITS-1:0] row_shift,  // by bank, and within a bank by set
    output wire [BANKS*WORD_BITS-1:0]             words,
    output wire [BANKS*SHIFT_BITS-1:0]            rotations
);
    localparam integer CHOICE_CLOCKS = REDUCES ? 1 : 0;

    function automatic [32*SIZE_COUNT-1:0] less_one(input [32*SIZE_COUNT-1:0] sizes);
        less_one = sizes - {SIZE_COUNT{32'd1}};
    endfunction

    wire [SHIFT_BITS-1:0] size_last_lane, chosen_last_lane;
    wire [PART_BITS-1:0]  chosen_part, chosen_last_part;
    wire                  chosen_valid;
    ldpc_per_code #(.CODES(SIZE_COUNT), .WIDTH(SHIFT_BITS), .VALUES(less_one(SIZES)))
        u_last_lane (.code(size), .value(size_last_lane));
    ldpc_pipeline #(.WIDTH(1), .CLOCKS(CHOICE_CLOCKS)) u_valid (
        .clk(clk),
        .clear(rst),
        .enable(enable),
        .in(valid),
        .out(chosen_valid)
    );
    ldpc_pipeline #(.WIDTH(2 * PART_BITS + SHIFT_BITS), .CLOCKS(CHOICE_CLOCKS)) u_code (
        .clk(clk),
        .clear(1'b0),
        .enable(enable),
        .in({part, last_part, size_last_lane}),
        .out({chosen_part, chosen_last_part, chosen_last_lane})
    );

    genvar bank;
    generate
        for (bank = 0; bank < BANKS; bank = bank + 1) begin : g_bank
            reg [TABLE_SHIFT_BITS-1:0] set_shift;
            integer set;
            always @* begin
                set_shift = row_shift[bank*SETS*TABLE_SHIFT_BITS +: TABLE_SHIFT_BITS];
                for (set = 1; set < SETS; set = set + 1)
                    if (shift_set == set[SET_BITS-1:0])
                        set_shift = row_shift[(bank*SETS + set)*TABLE_SHIFT_BITS +: TABLE_SHIFT_BITS];
            end

            wire [WORD_BITS-1:0]  first_word;
            wire [PART_BITS-1:0]  part_offset;
            wire [TABLE_SHIFT_BITS-1:0] shift;
            wire                  unused_valid, unused_tag;
            ldpc_pipeline #(.WIDTH(WORD_BITS + PART_BITS + TABLE_SHIFT_BITS), .CLOCKS(CHOICE_CLOCKS)) u_circulant (
                .clk(clk),
                .clear(1'b0),
                .enable(enable),
                .in({row_word[bank*WORD_BITS +: WORD_BITS], row_part_offset[bank*PART_BITS +: PART_BITS], set_shift}),
                .out({first_word, part_offset, shift})
            );
            ldpc_locator #(
                .LANES(LANES), .FOLD(FOLD), .WORD_BITS(WORD_BITS), .REDUCES(REDUCES),
                .TABLE_SHIFT_BITS(TABLE_SHIFT_BITS), .CLOCKS(CLOCKS - CHOICE_CLOCKS)
            ) u_locator (
                .clk(clk),
                .rst(rst),
                .enable(enable),
                .in_valid(chosen_valid),
                .in_tag(1'b0),
                .first_word(first_word),
                .shift(shift),
                .part_offset(part_offset),
                .part(chosen_part),
                .last_part(chosen_last_part),
                .last_lane(chosen_last_lane),
                .out_valid(unused_valid),
                .out_tag(unused_tag),
                .word(words[bank*WORD_BITS +: WORD_BITS]),
                .rotation(rotations[bank*SHIFT_BITS +: SHIFT_BITS])
            );
        end
    endgenerate
    wire unused_with_one_set = |shift_set;
endmodule
