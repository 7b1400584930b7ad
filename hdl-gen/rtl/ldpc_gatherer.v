// Turns a stream of items into words. Each block of the stream folds into F words: item j*F + g is lane j of word g.
//
// A block is gathered in flip-flops, and its words are picked from them. Where that multiplexer would be large, the
// same is done for a slice of SLICE_LANES lanes at a time, and a small memory joins the slices into words.
//
// The caller owes `clear` before each frame, and `code` steady from the clock before the last clock of that.
module ldpc_gatherer #(
    parameter integer CODES = 1,        // entries of each list
    parameter integer ITEM_BITS = 5,    // bits in an item
    parameter integer IN_ITEMS = 4,     // that come in a clock
    parameter integer LANES = 3,        // items in a word
    parameter integer SLICE_LANES = 3,  // LANES if blocks are gathered whole
    parameter integer SLICE_ITEMS = 6,  // of the largest slice
    parameter integer UNIT_ITEMS = 2,   // divides IN_ITEMS and every slice
    parameter integer FOLD = 2,         // the largest F
    parameter [FOLD-1:0] FOLDS_IN_USE = 2'b10,     // bit F - 1 for each F that some code has
    parameter [32*CODES-1:0] LAST_PART_OF = 1,     // F - 1
    parameter [32*CODES-1:0] LAST_SLICE_OF = 0,    // the slices of a block, less one
    parameter [32*CODES-1:0] SLICE_UNITS_OF = 3,   // in a block's first slice
    parameter [32*CODES-1:0] TAIL_UNITS_OF = 3,    // in its last, which alone may be smaller
    parameter integer CODE_BITS = CODES > 1 ? $clog2(CODES) : 1  // derived
) (
    input  wire                          clk,
    input  wire                          clear,
    input  wire [CODE_BITS-1:0]          code,
    input  wire                          in_valid,
    output wire                          in_ready,
    input  wire [IN_ITEMS*ITEM_BITS-1:0] in_data,
    output wire                          word_valid,
    input  wire                          word_ready,
    output wire [LANES*ITEM_BITS-1:0]    word_data
);
    localparam integer IN_UNITS = IN_ITEMS / UNIT_ITEMS;
    localparam integer SLICE_UNITS = SLICE_ITEMS / UNIT_ITEMS;
    localparam integer UNIT_BITS = $clog2(SLICE_UNITS + 1);
    localparam integer PART_BITS = FOLD > 1 ? $clog2(FOLD) : 1;
    localparam integer SLICES = (LANES + SLICE_LANES - 1) / SLICE_LANES;
    localparam integer SLICE_BITS = SLICES > 1 ? $clog2(SLICES) : 1;

    wire [PART_BITS-1:0] last_part;
    wire [UNIT_BITS-1:0] slice_units;
    ldpc_setting #(.CODES(CODES), .WIDTH(PART_BITS), .VALUES(LAST_PART_OF)) u_last_part (
        .clk(clk),
        .code(code),
        .value(last_part)
    );
    ldpc_setting #(.CODES(CODES), .WIDTH(UNIT_BITS), .VALUES(SLICE_UNITS_OF)) u_slice_units (
        .clk(clk),
        .code(code),
        .value(slice_units)
    );

    wire [SLICE_ITEMS*ITEM_BITS-1:0] gathered, slice;
    wire [UNIT_BITS-1:0]             next_units;
    wire                             sizes_next, gathered_valid, gathered_ready, unused_last;
    ldpc_repacker #(.UNIT(UNIT_ITEMS * ITEM_BITS), .IN_UNITS(IN_UNITS), .OUT_UNITS(SLICE_UNITS), .CLOCKS(3)) u_slices (
        .clk(clk),
        .clear(clear),
        .in_valid(in_valid),
        .in_ready(in_ready),
        .in_data(in_data),
        .in_units(IN_UNITS[$clog2(IN_UNITS+1)-1:0]),
        .in_last(1'b0),
        .out_units(next_units),
        .sizes_next(sizes_next),
        .out_valid(gathered_valid),
        .out_ready(gathered_ready),
        .out_data(gathered),
        .out_last(unused_last)
    );

    wire                             picked_valid, picked_ready, is_last_part;
    wire [PART_BITS-1:0]             part;
    wire [SLICE_LANES*ITEM_BITS-1:0] picked;
    ldpc_counter #(.MOST(FOLD)) u_part (
        .clk(clk),
        .clear(clear),
        .step(picked_valid && picked_ready),
        .last(last_part),
        .count(part),
        .is_last(is_last_part)
    );
    ldpc_fold #(
        .ITEM_BITS(ITEM_BITS),
        .BLOCK_ITEMS(SLICE_ITEMS),
        .LANES(SLICE_LANES),
        .FOLD(FOLD),
        .FOLDS_IN_USE(FOLDS_IN_USE)
    ) u_fold (
        .block(slice),
        .last_part(last_part),
        .part(part),
        .word(picked)
    );

    generate
        if (IN_ITEMS % UNIT_ITEMS != 0 || SLICE_ITEMS % UNIT_ITEMS != 0) begin : g_illegal
            UNIT_ITEMS_must_divide_IN_ITEMS_and_SLICE_ITEMS u_stop ();
        end else if (SLICES == 1) begin : g_whole
            wire unused = |{sizes_next, LAST_SLICE_OF, TAIL_UNITS_OF};
            assign {next_units, slice, picked_valid} = {slice_units, gathered, gathered_valid};
            assign {word_valid, word_data, picked_ready} = {picked_valid, picked, word_ready};
            assign gathered_ready = picked_ready && is_last_part;
        end else begin : g_sliced
            wire [SLICE_BITS-1:0] last_slice, filling;
            wire [UNIT_BITS-1:0]  tail_units;
            wire                  unused_is_last;
            ldpc_setting #(.CODES(CODES), .WIDTH(SLICE_BITS), .VALUES(LAST_SLICE_OF)) u_last_slice (
                .clk(clk),
                .code(code),
                .value(last_slice)
            );
            ldpc_setting #(.CODES(CODES), .WIDTH(UNIT_BITS), .VALUES(TAIL_UNITS_OF)) u_tail_units (
                .clk(clk),
                .code(code),
                .value(tail_units)
            );
            ldpc_counter #(.MOST(SLICES)) u_filling (
                .clk(clk),
                .clear(clear),
                .step(sizes_next),
                .last(last_slice),
                .count(filling),
                .is_last(unused_is_last)
            );
            assign next_units = !clear && filling == last_slice - 1'b1 ? tail_units : slice_units;

            // A second register, so that one slice is gathered while the one before gives its parts.
            reg                             held_q;
            reg [SLICE_ITEMS*ITEM_BITS-1:0] slice_q;
            assign gathered_ready = !held_q || (picked_ready && is_last_part);
            assign {picked_valid, slice} = {held_q, slice_q};
            always @(posedge clk) begin
                held_q <= !clear && (gathered_valid || !gathered_ready);
                if (gathered_ready) slice_q <= gathered;
            end

            ldpc_slice_joiner #(.ITEM_BITS(ITEM_BITS), .LANES(LANES), .SLICE_LANES(SLICE_LANES), .FOLD(FOLD)) u_joiner (
                .clk(clk),
                .clear(clear),
                .last_slice(last_slice),
                .last_part(last_part),
                .in_valid(picked_valid),
                .in_ready(picked_ready),
                .in_part(part),
                .in_is_last_part(is_last_part),
                .in_data(picked),
                .word_valid(word_valid),
                .word_ready(word_ready),
                .word_data(word_data)
            );
        end
    endgenerate
endmodule
