// Holds finished frames, a page each, and sends them in page order on AXI4-Stream.
//
//   write_* -> memory -> scatterer -> transposer -> resizer -> skid -> m_*
//
// The caller writes a frame's words, in the order of the block columns inside the core and part by part within each.
// It owes the last write no later than the clock in which `frame_valid` meets `frame_ready`. Padding is zero, and so is
// all the data of a frame that `frame_user` marks malformed.
module ldpc_frame_out #(
    parameter integer CODES = 1,       // entries of each list, code 0 at the right
    parameter integer LANES = 3,       // bits in a word
    parameter integer PAGES = 3,       // frames that the core holds; at least 2
    parameter integer BEAT_ITEMS = 4,  // bits in a beat
    parameter integer WORDS = 6,       // of a page
    parameter integer FOLD = 2,        // the most parts of a block column
    parameter [32*CODES-1:0] LAST_WORD_OF = 5,   // where a frame's last word is
    parameter [32*CODES-1:0] LAST_PART_OF = 1,   // a block column's parts, less one
    parameter [32*CODES-1:0] GAP_OF = 0,         // unused words after each block column
    parameter [32*CODES-1:0] TAIL_ITEMS_OF = 2,  // in the last beat
    // For ldpc_transposer, which is left out if no code has parity columns to reorder:
    parameter integer PACKET_ITEMS = 4,           // its ITEMS; BEAT_ITEMS without it
    parameter integer PACKET_SHIFTER_CLOCKS = 1,  // its SHIFTER_CLOCKS
    parameter [32*CODES-1:0] PASSING_OF = 0,            // the packets before the parity
    parameter [32*CODES-1:0] PARITY_COLUMNS_OF = 0,     // its COLUMNS_OF
    parameter [32*CODES-1:0] LAST_BAND_OF = 0,          // the packets of a block column, less one
    parameter [32*CODES-1:0] PACKET_TAIL_ITEMS_OF = 2,  // in the last packet
    // For ldpc_scatterer. Its block is a block column, or a single bit for a code on one lane:
    parameter integer BLOCK_ITEMS = 6,      // of the largest block
    parameter integer UNIT_ITEMS = 2,       // divides a packet and every block
    parameter integer REPACKER_CLOCKS = 3,  // its CLOCKS
    parameter [0:0]   RESTS = 0,            // between blocks
    parameter integer BLOCK_FOLD = 2,       // the most words of a block
    parameter [BLOCK_FOLD-1:0] FOLDS_IN_USE = 2'b10,  // bit F - 1 for each F words that some code's block has
    parameter [32*CODES-1:0] LAST_BLOCK_PART_OF = 1,  // a block's words, less one
    parameter [32*CODES-1:0] BLOCK_UNITS_OF = 3,      // its units
    parameter integer CODE_BITS = CODES > 1 ? $clog2(CODES) : 1,  // derived
    parameter integer WORD_BITS = WORDS > 1 ? $clog2(WORDS) : 1,  // derived
    parameter integer PAGE_BITS = $clog2(PAGES)                   // derived
) (
    input  wire                  clk,
    input  wire                  rst,
    input  wire                  write,
    input  wire [PAGE_BITS-1:0]  write_page,
    input  wire [WORD_BITS-1:0]  write_word,
    input  wire [LANES-1:0]      write_data,
    input  wire                  frame_valid,
    output reg                   frame_ready,
    input  wire [CODE_BITS-1:0]  frame_code,
    input  wire [31:0]           frame_user,
    output reg                   page_freed,  // pulse, the clock after the last beat
    output wire [BEAT_ITEMS-1:0] m_data,
    output wire                  m_valid,
    input  wire                  m_ready,
    output wire                  m_last,
    output reg  [31:0]           m_user
);
    localparam integer USER_MALFORMED = 9;  // its bit of tuser
    localparam integer PART_BITS = FOLD > 1 ? $clog2(FOLD) : 1;
    localparam integer TAIL_BITS = $clog2(BEAT_ITEMS + 1);

    reg                  resting_q, reading_q, fetched_q, fetched_last_q;
    reg  [CODE_BITS-1:0] code_q;
    reg  [WORD_BITS-1:0] word_q;
    wire [PAGE_BITS-1:0] page;
    wire [LANES-1:0]     fetched_word;
    wire                 starting, advance, ends_column, unused_is_last_page;

    wire [WORD_BITS-1:0] last_word, column_step;
    wire [TAIL_BITS-1:0] tail_items;
    ldpc_setting #(.CODES(CODES), .WIDTH(WORD_BITS), .VALUES(LAST_WORD_OF)) u_last_word (
        .clk(clk),
        .code(code_q),
        .value(last_word)
    );
    ldpc_setting #(.CODES(CODES), .WIDTH(WORD_BITS), .VALUES(GAP_OF + {CODES{32'd1}})) u_column_step (
        .clk(clk),
        .code(code_q),
        .value(column_step)
    );
    ldpc_setting #(.CODES(CODES), .WIDTH(TAIL_BITS), .VALUES(TAIL_ITEMS_OF)) u_tail_items (
        .clk(clk),
        .code(code_q),
        .value(tail_items)
    );

    // A frame starts once its settings are there: they follow `code_q`, which follows `frame_code`.
    ldpc_delay #(.WIDTH(1), .CLOCKS(CODES > 1 ? 2 : 0)) u_starting (
        .clk(clk),
        .clear(rst),
        .in(frame_valid && frame_ready),
        .out(starting)
    );
    ldpc_counter #(.MOST(PAGES)) u_page (
        .clk(clk),
        .clear(rst),
        .step(page_freed),
        .last(PAGES[PAGE_BITS-1:0] - 1'b1),
        .count(page),
        .is_last(unused_is_last_page)
    );
    ldpc_ram #(.WIDTH(LANES), .WORDS(WORDS), .PAGES(PAGES)) u_frames (
        .clk(clk),
        .write(write),
        .write_page(write_page),
        .write_word(write_word),
        .write_data(write_data),
        .read(advance),
        .read_page(page),
        .read_word(word_q),
        .read_data(fetched_word)
    );

    always @(posedge clk) begin
        if (resting_q || (advance && reading_q)) word_q <= (word_q + (ends_column ? column_step : 1)) & {WORD_BITS{!resting_q}};
        if (advance) {fetched_q, fetched_last_q} <= {reading_q, word_q == last_word};
        if (frame_ready) {code_q, m_user} <= {frame_code, frame_user};
        frame_ready <= page_freed || (frame_ready && !frame_valid);
        resting_q <= page_freed || (resting_q && !starting);
        reading_q <= resting_q ? starting : reading_q && !(advance && word_q == last_word);
        page_freed <= m_valid && m_ready && m_last;
        if (rst) begin
            {frame_ready, resting_q} <= 2'b11;
            {reading_q, fetched_q, page_freed} <= 0;
        end
    end

    wire [PACKET_ITEMS-1:0] scattered, ordered;
    wire                    scattered_valid, scattered_ready, scattered_last, ordered_valid, ordered_ready, ordered_last;
    ldpc_scatterer #(
        .CODES(CODES),
        .LANES(LANES),
        .OUT_ITEMS(PACKET_ITEMS),
        .BLOCK_ITEMS(BLOCK_ITEMS),
        .UNIT_ITEMS(UNIT_ITEMS),
        .CLOCKS(REPACKER_CLOCKS),
        .RESTS(RESTS),
        .FOLD(BLOCK_FOLD),
        .FOLDS_IN_USE(FOLDS_IN_USE),
        .LAST_PART_OF(LAST_BLOCK_PART_OF),
        .BLOCK_UNITS_OF(BLOCK_UNITS_OF)
    ) u_scatterer (
        .clk(clk),
        .clear(resting_q),
        .code(code_q),
        .word_valid(fetched_q),
        .word_ready(advance),
        .word_data(fetched_word),
        .word_last(fetched_last_q),
        .out_valid(scattered_valid),
        .out_ready(scattered_ready),
        .out_data(scattered),
        .out_last(scattered_last)
    );

    generate
        if (PAGES < 2) begin : g_illegal
            PAGES_must_be_at_least_2 u_stop ();
        end

        if (GAP_OF == 0) begin : g_dense
            wire unused = |{LAST_PART_OF, PART_BITS};
            assign ends_column = 1'b0;
        end else begin : g_gaps
            wire [PART_BITS-1:0] last_part, unused_part;
            ldpc_setting #(.CODES(CODES), .WIDTH(PART_BITS), .VALUES(LAST_PART_OF)) u_last_part (
                .clk(clk),
                .code(code_q),
                .value(last_part)
            );
            ldpc_counter #(.MOST(FOLD)) u_part (
                .clk(clk),
                .clear(resting_q),
                .step(advance && reading_q),
                .last(last_part),
                .count(unused_part),
                .is_last(ends_column)
            );
        end

        if (PARITY_COLUMNS_OF == 0) begin : g_in_order
            wire unused = |{PACKET_SHIFTER_CLOCKS, PASSING_OF, LAST_BAND_OF};
            assign {ordered_valid, ordered, ordered_last} = {scattered_valid, scattered, scattered_last};
            assign scattered_ready = ordered_ready;
        end else begin : g_reorders
            ldpc_transposer #(
                .CODES(CODES),
                .ITEM_BITS(1),
                .ITEMS(PACKET_ITEMS),
                .TO_USER(1'b1),
                .SHIFTER_CLOCKS(PACKET_SHIFTER_CLOCKS),
                .PASSING_OF(PASSING_OF),
                .COLUMNS_OF(PARITY_COLUMNS_OF),
                .LAST_BAND_OF(LAST_BAND_OF)
            ) u_transposer (
                .clk(clk),
                .clear(resting_q),
                .code(code_q),
                .in_valid(scattered_valid),
                .in_ready(scattered_ready),
                .in_data(scattered),
                .in_last(scattered_last),
                .out_valid(ordered_valid),
                .out_ready(ordered_ready),
                .out_data(ordered),
                .out_last(ordered_last)
            );
        end
    endgenerate

    wire [BEAT_ITEMS-1:0] beat;
    wire                  beat_valid, beat_ready, beat_last;
    ldpc_resizer #(
        .CODES(CODES),
        .ITEM_BITS(1),
        .IN_ITEMS(PACKET_ITEMS),
        .OUT_ITEMS(BEAT_ITEMS),
        .TAIL_ITEMS_OF(PACKET_TAIL_ITEMS_OF)
    ) u_resizer (
        .clk(clk),
        .clear(resting_q),
        .code(code_q),
        .in_valid(ordered_valid),
        .in_ready(ordered_ready),
        .in_data(ordered),
        .in_last(ordered_last),
        .out_valid(beat_valid),
        .out_ready(beat_ready),
        .out_data(beat),
        .out_last(beat_last)
    );

    // The stream is cleared only a clock after the reset, but the port is not ready before then.
    wire [BEAT_ITEMS-1:0] padding = {BEAT_ITEMS{1'b1}} << tail_items;
    wire [BEAT_ITEMS-1:0] zeros = m_user[USER_MALFORMED] ? {BEAT_ITEMS{1'b1}} : beat_last ? padding : {BEAT_ITEMS{1'b0}};
    ldpc_skid #(.WIDTH(1 + BEAT_ITEMS)) u_port (
        .clk(clk),
        .rst(rst),
        .in_valid(beat_valid),
        .in_ready(beat_ready),
        .in_data({beat_last, beat & ~zeros}),
        .out_valid(m_valid),
        .out_ready(m_ready),
        .out_data({m_last, m_data})
    );

    ldpc_assert #(.DUTY("a frame is not written while it is read")) u_written (
        .clk(clk),
        .rst(rst),
        .holds(!(write && reading_q && write_page == page))
    );
endmodule
