// Turns words of bits into a stream. Each F words unfold into a block: lane j of word g is bit j*F + g.
//
// Without stalls, a block's first bits are in `out_data` CLOCKS + 1 clocks after its last word was taken. With
// `out_last` there may be junk above the frame's last bit. The caller owes `clear` before each frame, and `code` steady
// from the clock before the last clock of that.
module ldpc_scatterer #(
    parameter integer CODES = 1,        // entries of each list
    parameter integer LANES = 3,        // bits in a word
    parameter integer OUT_ITEMS = 4,    // bits that leave in a clock
    parameter integer BLOCK_ITEMS = 6,  // of the largest block
    parameter integer UNIT_ITEMS = 2,   // divides OUT_ITEMS and every block
    parameter integer CLOCKS = 3,       // of the repacker
    parameter [0:0] RESTS = 0,          // 1 takes no word while a block waits: a clock more for each, and a shorter path
    parameter integer FOLD = 2,         // the largest F
    parameter [FOLD-1:0] FOLDS_IN_USE = 2'b10,    // bit F - 1 for each F that some code has
    parameter [32*CODES-1:0] LAST_PART_OF = 1,    // F - 1
    parameter [32*CODES-1:0] BLOCK_UNITS_OF = 3,  // in a block
    parameter integer CODE_BITS = CODES > 1 ? $clog2(CODES) : 1  // derived
) (
    input  wire                 clk,
    input  wire                 clear,
    input  wire [CODE_BITS-1:0] code,
    input  wire                 word_valid,
    output wire                 word_ready,
    input  wire [LANES-1:0]     word_data,
    input  wire                 word_last,
    output wire                 out_valid,
    input  wire                 out_ready,
    output wire [OUT_ITEMS-1:0] out_data,
    output wire                 out_last
);
    localparam integer OUT_UNITS = OUT_ITEMS / UNIT_ITEMS;
    localparam integer BLOCK_UNITS = BLOCK_ITEMS / UNIT_ITEMS;
    localparam integer UNIT_BITS = $clog2(BLOCK_UNITS + 1);
    localparam integer PART_BITS = FOLD > 1 ? $clog2(FOLD) : 1;

    wire [PART_BITS-1:0] last_part, unused_part;
    wire [UNIT_BITS-1:0] block_units;
    wire                 is_last_part, block_ready, unused_sizes_next;
    ldpc_setting #(.CODES(CODES), .WIDTH(PART_BITS), .VALUES(LAST_PART_OF)) u_last_part (
        .clk(clk),
        .code(code),
        .value(last_part)
    );
    ldpc_setting #(.CODES(CODES), .WIDTH(UNIT_BITS), .VALUES(BLOCK_UNITS_OF)) u_block_units (
        .clk(clk),
        .code(code),
        .value(block_units)
    );
    ldpc_counter #(.MOST(FOLD)) u_part (
        .clk(clk),
        .clear(clear),
        .step(word_valid && word_ready),
        .last(last_part),
        .count(unused_part),
        .is_last(is_last_part)
    );

    reg                   block_valid_q, block_last_q;
    reg [BLOCK_ITEMS-1:0] block_q, block_d;
    assign word_ready = !block_valid_q || (!RESTS && block_ready);
    always @(posedge clk) begin
        block_valid_q <= !clear && (word_ready ? word_valid && is_last_part : !block_ready);
        if (word_ready) block_last_q <= word_last;
        if (word_ready && word_valid) block_q <= block_d;
    end

    generate
        if (OUT_ITEMS % UNIT_ITEMS != 0 || BLOCK_ITEMS % UNIT_ITEMS != 0) begin : g_illegal
            UNIT_ITEMS_must_divide_OUT_ITEMS_and_BLOCK_ITEMS u_stop ();
        end else if (FOLD == 1) begin : g_whole
            wire unused = FOLDS_IN_USE[0];
            always @* block_d = word_data;
        end else begin : g_unfolds
            // Each word enters at the last bit of its lane's F, and moves down as the next ones come.
            integer other, lane;
            always @* begin
                block_d = block_q >> 1;
                for (other = 0; other < FOLD; other = other + 1)
                    for (lane = 0; lane < (FOLDS_IN_USE[other] ? LANES : 0); lane = lane + 1)
                        if ((lane + 1) * (other + 1) <= BLOCK_ITEMS && last_part == other[PART_BITS-1:0])
                            block_d[((lane + 1) * (other + 1) - 1) % BLOCK_ITEMS] = word_data[lane];
            end
        end
    endgenerate

    ldpc_repacker #(.UNIT(UNIT_ITEMS), .IN_UNITS(BLOCK_UNITS), .OUT_UNITS(OUT_UNITS), .CLOCKS(CLOCKS)) u_stream (
        .clk(clk),
        .clear(clear),
        .in_valid(block_valid_q),
        .in_ready(block_ready),
        .in_data(block_q),
        .in_units(block_units),
        .in_last(block_last_q),
        .out_units(OUT_UNITS[$clog2(OUT_UNITS+1)-1:0]),
        .sizes_next(unused_sizes_next),
        .out_valid(out_valid),
        .out_ready(out_ready),
        .out_data(out_data),
        .out_last(out_last)
    );
endmodule
