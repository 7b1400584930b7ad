// Takes a block slice by slice, each slice part by part, and gives it as whole words, part by part.
//
// Each slice has a memory of its own, with room for two blocks. A block's first word is offered three clocks after its
// last part was taken. The caller owes `clear` before each frame, and `last_slice` and `last_part` steady from the last
// clock of that on. Lanes past the last slice carry junk.
module ldpc_slice_joiner #(
    parameter integer ITEM_BITS = 5,    // bits in an item
    parameter integer LANES = 5,        // items in a word
    parameter integer SLICE_LANES = 2,  // items in one part of a slice
    parameter integer FOLD = 3,         // the most parts
    parameter integer SLICES = (LANES + SLICE_LANES - 1) / SLICE_LANES,  // derived
    parameter integer SLICE_BITS = SLICES > 1 ? $clog2(SLICES) : 1,      // derived
    parameter integer PART_BITS = FOLD > 1 ? $clog2(FOLD) : 1            // derived
) (
    input  wire                             clk,
    input  wire                             clear,
    input  wire [SLICE_BITS-1:0]            last_slice,
    input  wire [PART_BITS-1:0]             last_part,
    input  wire                             in_valid,
    output wire                             in_ready,
    input  wire [PART_BITS-1:0]             in_part,
    input  wire                             in_is_last_part,
    input  wire [SLICE_LANES*ITEM_BITS-1:0] in_data,
    output reg                              word_valid,
    input  wire                             word_ready,
    output wire [LANES*ITEM_BITS-1:0]       word_data
);
    reg [1:0] used_q, stored_q;  // blocks that have been taken whole, and those of them that can be read
    reg       in_page_q, write_page_q, read_page_q, completed_q;

    wire [SLICE_BITS-1:0] in_slice;
    wire [PART_BITS-1:0]  read_part;
    wire                  in_is_last_slice, read_is_last_part;
    wire takes = in_valid && in_ready;
    wire completes = takes && in_is_last_part && in_is_last_slice;
    wire advance = !word_valid || word_ready;
    wire reads = advance && stored_q != 0;
    wire frees = reads && read_is_last_part;
    assign in_ready = !used_q[1];

    ldpc_counter #(.MOST(SLICES)) u_in_slice (
        .clk(clk),
        .clear(clear),
        .step(takes && in_is_last_part),
        .last(last_slice),
        .count(in_slice),
        .is_last(in_is_last_slice)
    );
    ldpc_counter #(.MOST(FOLD)) u_read_part (
        .clk(clk),
        .clear(clear),
        .step(reads),
        .last(last_part),
        .count(read_part),
        .is_last(read_is_last_part)
    );

    reg [SLICES-1:0]                writes_q;
    reg [PART_BITS-1:0]             write_part_q;
    reg [SLICE_LANES*ITEM_BITS-1:0] write_data_q;
    always @(posedge clk) begin
        writes_q <= {SLICES{takes}} & ({{SLICES-1{1'b0}}, 1'b1} << in_slice);
        {write_page_q, write_part_q, write_data_q} <= {in_page_q, in_part, in_data};
        // Masks, where a condition would give these registers a reset of their own.
        {in_page_q, read_page_q} <= {2{!clear}} & {in_page_q != completes, read_page_q != frees};
        {completed_q, word_valid} <= {2{!clear}} & {completes, reads || !advance};
        used_q <= {2{!clear}} & (completes == frees ? used_q : frees ? used_q - 1'b1 : used_q + 1'b1);
        stored_q <= {2{!clear}} & (completed_q == frees ? stored_q : frees ? stored_q - 1'b1 : stored_q + 1'b1);
    end

    genvar slice;
    generate
        for (slice = 0; slice < SLICES; slice = slice + 1) begin : g_slice
            localparam integer FIRST = slice * SLICE_LANES;
            localparam integer WIDTH = (LANES - FIRST < SLICE_LANES ? LANES - FIRST : SLICE_LANES) * ITEM_BITS;
            ldpc_ram #(.WIDTH(WIDTH), .WORDS(FOLD), .PAGES(2)) u_parts (
                .clk(clk),
                .write(writes_q[slice]),
                .write_page(write_page_q),
                .write_word(write_part_q),
                .write_data(write_data_q[WIDTH-1:0]),
                .read(advance),
                .read_page(read_page_q),
                .read_word(read_part),
                .read_data(word_data[FIRST*ITEM_BITS +: WIDTH])
            );
        end
    endgenerate
endmodule
