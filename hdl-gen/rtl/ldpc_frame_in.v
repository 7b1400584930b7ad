// Takes frames from AXI4-Stream and hands them on as words of LANES items, a page of memory to a frame.
//
//   s_* -> skid -> resizer -> transposer -> gatherer -> word_*
//
// The words come in the order of the block columns inside the core, and part by part within each. Every frame leaves at
// its code's full length: a short one is padded and a long one cut, and both are marked malformed. A frame of an unknown
// code is marked too, and treated as one of code 0.
//
// With TLAST_ENDS, beats are not counted. A frame lacks its last `s_skipped_rows` block columns, and one that ends
// sooner is padded but not marked. The caller owes `s_last` no later than on the beat with the last item.
//
// The frame's page, code, user and skipped rows hold from the clock before its first word to `frame_loaded`, which is
// the clock after its last word. `frame_malformed` is valid only then.
module ldpc_frame_in #(
    parameter integer CODES = 1,       // entries of each list, code 0 at the right
    parameter integer ITEM_BITS = 5,   // bits in an item
    parameter integer LANES = 3,       // items in a word
    parameter integer PAGES = 3,       // frames that the core holds; at least 2
    parameter [0:0]   TLAST_ENDS = 0,  // see above
    parameter integer BEAT_ITEMS = 4,  // items in a beat
    parameter integer BEATS = 5,       // of the longest frame
    parameter integer COLUMNS = 3,     // the most block columns in a frame
    parameter integer FOLD = 2,        // the most parts of a block column
    parameter [32*CODES-1:0] LAST_BEAT_OF = 4,    // a frame's beats, less one
    parameter [32*CODES-1:0] LAST_COLUMN_OF = 2,  // its block columns, less one
    parameter [32*CODES-1:0] LAST_PART_OF = 1,    // a block column's parts, less one
    // For ldpc_transposer, which is left out if no code has parity columns to reorder:
    parameter integer PACKET_ITEMS = 4,           // its ITEMS; BEAT_ITEMS without it
    parameter integer PACKET_SHIFTER_CLOCKS = 1,  // its SHIFTER_CLOCKS
    parameter [32*CODES-1:0] PASSING_OF = 0,         // the packets before the parity
    parameter [32*CODES-1:0] PARITY_COLUMNS_OF = 0,  // its COLUMNS_OF
    parameter [32*CODES-1:0] LAST_BAND_OF = 0,       // the packets of a block column, less one
    // For ldpc_gatherer. Its block is a block column, or a single item for a code on one lane:
    parameter integer SLICE_LANES = 3,  // LANES if blocks are gathered whole
    parameter integer SLICE_ITEMS = 6,  // of the largest slice
    parameter integer UNIT_ITEMS = 2,   // divides a packet and every slice
    parameter integer BLOCK_FOLD = 2,   // the most words of a block
    parameter [BLOCK_FOLD-1:0] FOLDS_IN_USE = 2'b10,  // bit F - 1 for each F words that some code's block has
    parameter [32*CODES-1:0] LAST_BLOCK_PART_OF = 1,  // a block's words, less one
    parameter [32*CODES-1:0] LAST_SLICE_OF = 0,       // its slices, less one
    parameter [32*CODES-1:0] SLICE_UNITS_OF = 3,      // in its first slice
    parameter [32*CODES-1:0] TAIL_UNITS_OF = 3,       // in its last
    parameter integer CODE_BITS = CODES > 1 ? $clog2(CODES) : 1,        // derived
    parameter integer COLUMN_BITS = COLUMNS > 1 ? $clog2(COLUMNS) : 1,  // derived
    parameter integer PART_BITS = FOLD > 1 ? $clog2(FOLD) : 1,          // derived
    parameter integer PAGE_BITS = $clog2(PAGES)                         // derived
) (
    input  wire                            clk,
    input  wire                            rst,
    input  wire [BEAT_ITEMS*ITEM_BITS-1:0] s_data,
    input  wire                            s_valid,
    output wire                            s_ready,
    input  wire                            s_last,
    input  wire [31:0]                     s_user,
    input  wire [7:0]                      s_skipped_rows,  // read with s_user, and only with TLAST_ENDS
    output wire                            word_valid,
    input  wire                            word_ready,
    output wire [LANES*ITEM_BITS-1:0]      word_data,
    output wire [COLUMN_BITS-1:0]          word_column,     // counts the frame's block columns from 0
    output wire [PART_BITS-1:0]            word_part,
    output reg                             frame_loaded,    // pulse
    output wire [PAGE_BITS-1:0]            frame_page,
    output reg  [CODE_BITS-1:0]            frame_code,
    output reg  [31:0]                     frame_user,
    output reg  [7:0]                      frame_skipped_rows,
    output reg                             frame_malformed,
    input  wire                            page_freed       // pulse: the oldest frame has left
);
    localparam integer USER_CODE = 16;  // where the code index begins in tuser
    localparam integer BEAT_BITS = BEATS > 1 ? $clog2(BEATS) : 1;
    localparam integer USED_BITS = $clog2(PAGES + 1);

    wire [BEAT_ITEMS*ITEM_BITS-1:0] beat_data;
    wire [31:0]                     beat_user;
    wire [7:0]                      beat_skipped_rows;
    wire                            beat_valid, beat_ready, beat_last;
    ldpc_input_skid #(.WIDTH(8 + 32 + 1 + BEAT_ITEMS * ITEM_BITS)) u_port (
        .clk(clk),
        .rst(rst),
        .in_valid(s_valid),
        .in_ready(s_ready),
        .in_data({s_skipped_rows, s_user, s_last, s_data}),
        .out_valid(beat_valid),
        .out_ready(beat_ready),
        .out_data({beat_skipped_rows, beat_user, beat_last, beat_data})
    );

    wire [BEAT_BITS-1:0]   last_beat;
    wire [COLUMN_BITS-1:0] code_last_column, last_column;
    wire [PART_BITS-1:0]   last_part;
    ldpc_setting #(.CODES(CODES), .WIDTH(BEAT_BITS), .VALUES(LAST_BEAT_OF)) u_last_beat (
        .clk(clk),
        .code(frame_code),
        .value(last_beat)
    );
    ldpc_setting #(.CODES(CODES), .WIDTH(COLUMN_BITS), .VALUES(LAST_COLUMN_OF)) u_code_last_column (
        .clk(clk),
        .code(frame_code),
        .value(code_last_column)
    );
    ldpc_setting #(.CODES(CODES), .WIDTH(PART_BITS), .VALUES(LAST_PART_OF)) u_last_part (
        .clk(clk),
        .code(frame_code),
        .value(last_part)
    );
    wire [COLUMN_BITS+7:0] columns_kept = {8'b0, code_last_column} - {{COLUMN_BITS{1'b0}}, frame_skipped_rows};
    ldpc_delay #(.WIDTH(COLUMN_BITS), .CLOCKS(TLAST_ENDS ? 1 : 0)) u_last_column (
        .clk(clk),
        .clear(1'b0),
        .in(columns_kept[COLUMN_BITS-1:0]),
        .out(last_column)
    );

    // A frame goes: idle, a wait for its settings, starting, and loading. While it loads, its beats pass, and after
    // them padding pushes its last items through. The rest of a long frame is dropped.
    reg                 idle_q, loading_q, passing_q, padding_q, dropping_q;
    reg [USED_BITS-1:0] pages_used_q;

    wire       starting, stream_ready, gathered, is_last_part, is_last_column, is_last_beat, unused_is_last_page;
    wire [7:0] code_index = beat_user[USER_CODE +: 8];
    wire code_known = {1'b0, code_index} < CODES[8:0];
    wire begins = idle_q && !dropping_q && beat_valid && pages_used_q != PAGES[USED_BITS-1:0];
    wire passes = passing_q && beat_valid && stream_ready;
    wire final_beat = !TLAST_ENDS && is_last_beat;
    wire stops = passes && (beat_last || final_beat);
    wire word_moves = word_valid && word_ready;
    wire ends = word_moves && is_last_part && is_last_column;
    assign beat_ready = (passing_q && stream_ready) || dropping_q;
    assign word_valid = gathered && loading_q;

    ldpc_delay #(.WIDTH(1), .CLOCKS(1 + (CODES > 1 ? 1 : 0) + (TLAST_ENDS ? 1 : 0))) u_starting (
        .clk(clk),
        .clear(rst),
        .in(begins),
        .out(starting)
    );

    always @(posedge clk) begin
        if (idle_q) begin
            frame_user <= beat_user;
            frame_code <= code_known ? code_index[CODE_BITS-1:0] : 0;
            frame_skipped_rows <= TLAST_ENDS && code_known ? beat_skipped_rows : 8'd0;
        end
        frame_malformed <= idle_q ? !code_known : frame_malformed || (!TLAST_ENDS && passes && beat_last != final_beat);
        idle_q <= frame_loaded || (idle_q && !begins);
        loading_q <= starting || (loading_q && !ends);
        passing_q <= starting || (passing_q && !stops);
        padding_q <= !frame_loaded && (padding_q || stops);
        dropping_q <= (stops && !beat_last) || (dropping_q && !(beat_valid && beat_last));
        frame_loaded <= ends;
        if (starting != page_freed) pages_used_q <= page_freed ? pages_used_q - 1'b1 : pages_used_q + 1'b1;
        if (rst) begin
            idle_q <= 1'b1;
            {loading_q, passing_q, padding_q, dropping_q, frame_loaded, pages_used_q} <= 0;
        end
    end

    wire [BEAT_BITS-1:0] unused_beat;
    ldpc_counter #(.MOST(BEATS)) u_beat (
        .clk(clk),
        .clear(!passing_q),
        .step(passes),
        .last(last_beat),
        .count(unused_beat),
        .is_last(is_last_beat)
    );
    ldpc_counter #(.MOST(PAGES)) u_page (
        .clk(clk),
        .clear(rst),
        .step(frame_loaded),
        .last(PAGES[PAGE_BITS-1:0] - 1'b1),
        .count(frame_page),
        .is_last(unused_is_last_page)
    );
    ldpc_counter #(.MOST(FOLD)) u_part (
        .clk(clk),
        .clear(!loading_q),
        .step(word_moves),
        .last(last_part),
        .count(word_part),
        .is_last(is_last_part)
    );
    ldpc_counter #(.MOST(COLUMNS)) u_column (
        .clk(clk),
        .clear(!loading_q),
        .step(word_moves && is_last_part),
        .last(last_column),
        .count(word_column),
        .is_last(is_last_column)
    );

    wire [PACKET_ITEMS*ITEM_BITS-1:0] resized, ordered;
    wire                              resized_valid, resized_ready, resized_last, ordered_valid, ordered_ready;
    ldpc_resizer #(.CODES(CODES), .ITEM_BITS(ITEM_BITS), .IN_ITEMS(BEAT_ITEMS), .OUT_ITEMS(PACKET_ITEMS)) u_resizer (
        .clk(clk),
        .clear(!loading_q),
        .code(frame_code),
        .in_valid((passing_q && beat_valid) || padding_q),
        .in_ready(stream_ready),
        .in_data(beat_data),
        .in_last(1'b0),
        .out_valid(resized_valid),
        .out_ready(resized_ready),
        .out_data(resized),
        .out_last(resized_last)
    );

    generate
        if (PAGES < 2) begin : g_illegal
            PAGES_must_be_at_least_2 u_stop ();
        end else if (PARITY_COLUMNS_OF == 0) begin : g_in_order
            wire unused = |{resized_last, PACKET_SHIFTER_CLOCKS, PASSING_OF, LAST_BAND_OF};
            assign {ordered_valid, resized_ready, ordered} = {resized_valid, ordered_ready, resized};
        end else begin : g_reorders
            wire unused_last;
            ldpc_transposer #(
                .CODES(CODES),
                .ITEM_BITS(ITEM_BITS),
                .ITEMS(PACKET_ITEMS),
                .TO_USER(1'b0),
                .SHIFTER_CLOCKS(PACKET_SHIFTER_CLOCKS),
                .PASSING_OF(PASSING_OF),
                .COLUMNS_OF(PARITY_COLUMNS_OF),
                .LAST_BAND_OF(LAST_BAND_OF)
            ) u_transposer (
                .clk(clk),
                .clear(!loading_q),
                .code(frame_code),
                .in_valid(resized_valid),
                .in_ready(resized_ready),
                .in_data(resized),
                .in_last(resized_last),
                .out_valid(ordered_valid),
                .out_ready(ordered_ready),
                .out_data(ordered),
                .out_last(unused_last)
            );
        end
    endgenerate

    ldpc_gatherer #(
        .CODES(CODES),
        .ITEM_BITS(ITEM_BITS),
        .IN_ITEMS(PACKET_ITEMS),
        .LANES(LANES),
        .SLICE_LANES(SLICE_LANES),
        .SLICE_ITEMS(SLICE_ITEMS),
        .UNIT_ITEMS(UNIT_ITEMS),
        .FOLD(BLOCK_FOLD),
        .FOLDS_IN_USE(FOLDS_IN_USE),
        .LAST_PART_OF(LAST_BLOCK_PART_OF),
        .LAST_SLICE_OF(LAST_SLICE_OF),
        .SLICE_UNITS_OF(SLICE_UNITS_OF),
        .TAIL_UNITS_OF(TAIL_UNITS_OF)
    ) u_gatherer (
        .clk(clk),
        .clear(!loading_q),
        .code(frame_code),
        .in_valid(ordered_valid),
        .in_ready(ordered_ready),
        .in_data(ordered),
        .word_valid(gathered),
        .word_ready(word_ready),
        .word_data(word_data)
    );

    ldpc_assert #(.DUTY("a frame keeps a block column, and ends no later than on the beat with its last item")) u_length (
        .clk(clk),
        .rst(rst),
        .holds(!(starting && columns_kept[COLUMN_BITS+7:COLUMN_BITS] != 0) && !(frame_loaded && passing_q))
    );
    ldpc_assert #(.DUTY("only a page that is in use is freed")) u_freed (
        .clk(clk),
        .rst(rst),
        .holds(!page_freed || pages_used_q != 0)
    );
endmodule
