// A layered min-sum decoder.
//
//   s_axis -> frame input -> loader ----------------------------> datapath -> syndrome -> frame output -> m_axis
//                  |                                                  ^          ^             ^
//             dispatcher -> sequencer -> edges -> hazards -> issue ---+       checker  ->  reorder
//
// In:  the sent positions' LLRs, two's complement, positive for bit 0, the first in the low bits.
// Out: the message bits.
//
//   tuser   in, on the first beat              out
//   7:0     iteration limit; 0 is ITERATIONS   iterations used
//   8       1 turns early stopping off         1 if the decided word satisfies every check
//   9       0                                  1 if the frame was malformed; bits 8:0 and the data are then 0
//   23:16   code index                         the same
//   31:24   tag                                the same
//
//   part    a block row or block column is folded into Z / LANES of them
//   layer   the checks of one part of a block row, one in each lane
//   word    the values of one part of a block column, one in each lane
//   bank    the memories, shifter and arithmetic that serve one circulant a clock
//   step    one clock of a layer: a circulant in each bank
//   page    one frame's share of a memory
//   slot    the place of one of the frames that are decoded at once
//   job     one iteration's decisions, which wait for their syndrome
module ldpc_decoder (
@PORTS@
);
@PARAMETERS@

    localparam integer ITERATIONS_AT = 0;
    localparam integer RUNS_ON_AT    = 8;  // in; the same bit is OK_AT on the way out
    localparam integer OK_AT         = 8;
    localparam integer MALFORMED_AT  = 9;
    localparam integer LABEL_AT      = 16;  // the code index and the tag
    localparam integer LABEL_BITS    = 16;

    // ---- Loading.
    wire                      word_valid, word_ready, frame_loaded, frame_malformed, page_freed;
    wire [LANES*LLR_BITS-1:0] word_llrs;
    wire [PAGE_BITS-1:0]      frame_page;
    wire [CODE_BITS-1:0]      frame_code;
    wire [31:0]               frame_user;
    wire [7:0]                frame_skipped_rows;
    wire [IN_COLUMN_BITS-1:0] unused_column;
    wire [PART_BITS-1:0]      unused_part;
    wire unused = |{frame_user[LABEL_AT-1:MALFORMED_AT], s_axis_tdata};  // reserved bits, and tdata's padding

    ldpc_frame_in #(
        .CODES(CODES),
        .ITEM_BITS(LLR_BITS),
        .LANES(LANES),
        .PAGES(PAGES),
        .TLAST_ENDS(IN_TLAST_ENDS),
        .BEAT_ITEMS(IN_ITEMS),
        .BEATS(IN_BEATS),
        .COLUMNS(IN_COLUMNS),
        .FOLD(FOLD),
        .LAST_BEAT_OF(IN_LAST_BEAT_OF),
        .LAST_COLUMN_OF(IN_LAST_COLUMN_OF),
        .LAST_PART_OF(LAST_PART_OF),
        .PACKET_ITEMS(IN_PACKET_ITEMS),
        .PACKET_SHIFTER_CLOCKS(IN_PACKET_SHIFTER_CLOCKS),
        .PASSING_OF(IN_PASSING_OF),
        .PARITY_COLUMNS_OF(IN_PARITY_COLUMNS_OF),
        .LAST_BAND_OF(IN_LAST_BAND_OF),
        .SLICE_LANES(IN_SLICE_LANES),
        .SLICE_ITEMS(IN_SLICE_ITEMS),
        .UNIT_ITEMS(IN_UNIT_ITEMS),
        .BLOCK_FOLD(BLOCK_FOLD),
        .FOLDS_IN_USE(FOLDS_IN_USE),
        .LAST_BLOCK_PART_OF(LAST_BLOCK_PART_OF),
        .LAST_SLICE_OF(IN_LAST_SLICE_OF),
        .SLICE_UNITS_OF(IN_SLICE_UNITS_OF),
        .TAIL_UNITS_OF(IN_TAIL_UNITS_OF)
    ) u_frame_in (
        .clk(clk),
        .rst(rst),
        .s_data(s_axis_tdata[IN_ITEMS*LLR_BITS-1:0]),
        .s_valid(s_axis_tvalid),
        .s_ready(s_axis_tready),
        .s_last(s_axis_tlast),
        .s_user(s_axis_tuser),
        .s_skipped_rows(@SKIPPED_ROWS@),
        .word_valid(word_valid),
        .word_ready(word_ready),
        .word_data(word_llrs),
        .word_column(unused_column),
        .word_part(unused_part),
        .frame_loaded(frame_loaded),
        .frame_page(frame_page),
        .frame_code(frame_code),
        .frame_user(frame_user),
        .frame_skipped_rows(frame_skipped_rows),
        .frame_malformed(frame_malformed),
        .page_freed(page_freed)
    );

    wire                      pause, can_load, waiting;
    wire [LOAD_ROW_BITS-1:0]  load_row;
    wire [BANKS-1:0]          column_bank, load;
    wire [WORD_BITS-1:0]      column_word, load_word;
    wire [LANES*LLR_BITS-1:0] load_llrs;
    ldpc_loader #(
        .CODES(CODES), .WIDTH(LANES * LLR_BITS), .BANKS(BANKS), .WORD_BITS(WORD_BITS), .ROW_BITS(LOAD_ROW_BITS),
        .PART_BITS(PART_BITS), .PERIOD_BITS(LOAD_PERIOD_BITS), .FIRST_ROW_OF(FIRST_LOAD_ROW_OF),
        .FIRST_SENT_ROW_OF(FIRST_SENT_ROW_OF), .LAST_PART_OF(TABLE_LAST_PART_OF), .PERIOD_OF(LOAD_PERIOD_OF),
        .PAUSES_OF(LOAD_PAUSES_OF)
    ) u_loader (
        .clk(clk),
        .rst(rst),
        .code(frame_code),
        .word_valid(word_valid),
        .word_ready(word_ready),
        .word_data(word_llrs),
        .frame_loaded(frame_loaded),
        .is_ahead(waiting),
        .pause(pause),
        .can_load(can_load),
        .row(load_row),
        .table_bank(column_bank),
        .table_word(column_word),
        .load(load),
        .load_word(load_word),
        .load_llrs(load_llrs)
    );
    ldpc_decoder_load_table u_load_table (.clk(clk), .read(1'b1), .row(load_row), .bank(column_bank), .word(column_word));

    // ---- Layers. A malformed frame takes one iteration, which keeps it in line.
    wire [7:0] asked_limit = frame_user[ITERATIONS_AT +: 8];
    wire [7:0] frame_limit = frame_malformed ? 8'd1 : asked_limit == 8'd0 ? ITERATIONS[7:0] : asked_limit;
    wire                  admitted, waiting_runs_on;
    wire [CODE_BITS-1:0]  waiting_code;
    wire [7:0]            waiting_limit, waiting_skipped_rows;
    wire [LAYER_ROW_BITS+7:0] waiting_skipped = {{LAYER_ROW_BITS{1'b0}}, SKIPS ? waiting_skipped_rows : 8'd0};
    wire unused_skipped = |waiting_skipped;
    ldpc_fifo #(.WIDTH(8 + CODE_BITS + 1 + 8), .DEPTH(PAGES)) u_waiting (
        .clk(clk),
        .rst(rst),
        .push(frame_loaded),
        .in_data({frame_skipped_rows, frame_code, frame_user[RUNS_ON_AT], frame_limit}),
        .out_valid(waiting),
        .out_ready(admitted),
        .out_data({waiting_skipped_rows, waiting_code, waiting_runs_on, waiting_limit})
    );

    // What a layer's steps need to know of their frame.
    localparam integer SLOT_AT      = 0;
    localparam integer PAGE_AT      = SLOT_AT + SLOT_BITS;
    localparam integer CODE_AT      = PAGE_AT + PAGE_BITS;
    localparam integer SIZE_AT      = CODE_AT + CODE_BITS;
    localparam integer SET_AT       = SIZE_AT + SIZE_BITS;
    localparam integer SERIAL_AT    = SET_AT + SET_BITS;  // counts the slot's frames, modulo 4
    localparam integer ITERATION_AT = SERIAL_AT + 2;
    localparam integer THIRD_AT     = ITERATION_AT + 8;   // the iteration modulo 3, for sums of three circulants
    localparam integer FINAL_AT     = THIRD_AT + 2;       // the iteration is the frame's last
    localparam integer BUFFER_AT    = FINAL_AT + 1;       // which of the slot's two decision buffers it fills
    localparam integer SUBMITS_AT   = BUFFER_AT + 1;      // the layer completes a job
    localparam integer CONTEXT_BITS = SUBMITS_AT + 1;

    wire                      advance, layer_valid, layer_idle;
    wire [LAYER_ROW_BITS-1:0] layer_row;
    wire [PART_BITS-1:0]      layer_part, layer_last_part;
    wire [CONTEXT_BITS-1:0]   layer;
    wire [2*SLOTS-1:0]        jobs_checked, finished_serial;
    ldpc_dispatcher #(
        .CODES(CODES), .SLOTS(SLOTS), .PAGES(PAGES), .LAYER_BITS(LAYER_ROW_BITS), .PART_BITS(PART_BITS), .SKIPS(SKIPS),
        .PART_BY_PART(PART_BY_PART), .FIRST_LAYER_OF(FIRST_LAYER_ROW_OF), .LAST_LAYER_OF(LAST_LAYER_ROW_OF),
        .LAST_PART_OF(TABLE_LAST_PART_OF)
    ) u_dispatcher (
        .clk(clk),
        .rst(rst),
        .advance(advance),
        .frame_valid(waiting),
        .frame_ready(admitted),
        .frame_code(waiting_code),
        .frame_limit(waiting_limit),
        .frame_stops_early(!waiting_runs_on),
        .frame_skipped(waiting_skipped[LAYER_ROW_BITS-1:0]),
        .jobs_checked(jobs_checked),
        .finished_serial(finished_serial),
        .layer_valid(layer_valid),
        .layer_idle(layer_idle),
        .layer_row(layer_row),
        .layer_part(layer_part),
        .layer_slot(layer[SLOT_AT +: SLOT_BITS]),
        .layer_page(layer[PAGE_AT +: PAGE_BITS]),
        .layer_code(layer[CODE_AT +: CODE_BITS]),
        .layer_serial(layer[SERIAL_AT +: 2]),
        .layer_iteration(layer[ITERATION_AT +: 8]),
        .layer_third(layer[THIRD_AT +: 2]),
        .layer_final(layer[FINAL_AT]),
        .layer_buffer(layer[BUFFER_AT]),
        .layer_submits(layer[SUBMITS_AT])
    );
    ldpc_per_code #(.CODES(CODES), .WIDTH(SIZE_BITS), .VALUES(SIZE_OF))
        u_layer_size (.code(layer[CODE_AT +: CODE_BITS]), .value(layer[SIZE_AT +: SIZE_BITS]));
    ldpc_per_code #(.CODES(CODES), .WIDTH(SET_BITS), .VALUES(SET_OF))
        u_layer_set (.code(layer[CODE_AT +: CODE_BITS]), .value(layer[SET_AT +: SET_BITS]));
    ldpc_per_code #(.CODES(CODES), .WIDTH(PART_BITS), .VALUES(TABLE_LAST_PART_OF))
        u_layer_last_part (.code(layer[CODE_AT +: CODE_BITS]), .value(layer_last_part));

    wire [STEP_ROW_BITS-1:0]     table_first_row;
    wire [STEP_BITS-1:0]         table_last_step;
    wire [CHECK_WORD_BITS-1:0]   table_check_word;
    wire [SUMMARY_WORD_BITS-1:0] table_summary_word;
    wire [1:0]                   table_summary_mask;
    ldpc_decoder_layer_table u_layer_table (
        .clk(clk),
        .read(advance),
        .row(layer_row),
        .first_row(table_first_row),
        .last_step(table_last_step),
        .check_word(table_check_word),
        .summary_word(table_summary_word),
        .summary_mask(table_summary_mask)
    );

    // ---- Steps. A step is counted, then looked up, located, ranked by its hazard, and issued. All but the last wait for `flows`.
    wire                         flows, counted_valid, counted_filler;
    wire [STEP_ROW_BITS-1:0]     counted_row;
    wire [PART_BITS-1:0]         counted_part, counted_last_part;
    wire [CHECK_WORD_BITS-1:0]   counted_check_word;
    wire [SUMMARY_WORD_BITS-1:0] counted_summary_word;
    wire [1:0]                   counted_summary_mask;
    wire [CONTEXT_BITS-1:0]      counted;
    ldpc_sequencer #(
        .CONTEXT_BITS(CONTEXT_BITS), .ROW_BITS(STEP_ROW_BITS), .STEP_BITS(STEP_BITS), .PART_BITS(PART_BITS),
        .CHECK_WORD_BITS(CHECK_WORD_BITS), .SUMMARY_WORD_BITS(SUMMARY_WORD_BITS)
    ) u_sequencer (
        .clk(clk),
        .rst(rst),
        .enable(flows),
        .advance(advance),
        .layer_valid(layer_valid),
        .layer_fills(LAG != 0 && layer_idle),
        .layer_part(layer_part),
        .layer_last_part(layer_last_part),
        .layer_context(layer),
        .table_first_row(table_first_row),
        .table_last_step(table_last_step),
        .table_check_word(table_check_word),
        .table_summary_word(table_summary_word),
        .table_summary_mask(table_summary_mask),
        .step_valid(counted_valid),
        .step_filler(counted_filler),
        .step_row(counted_row),
        .step_part(counted_part),
        .step_last_part(counted_last_part),
        .step_check_word(counted_check_word),
        .step_summary_word(counted_summary_word),
        .step_summary_mask(counted_summary_mask),
        .step_context(counted)
    );

    wire                                   row_valid, row_filler, row_last;
    wire [PART_BITS-1:0]                   row_part, row_last_part;
    wire [CHECK_WORD_BITS-1:0]             row_check_word;
    wire [SUMMARY_WORD_BITS-1:0]           row_summary_word;
    wire [1:0]                             row_summary_mask;
    wire [CONTEXT_BITS-1:0]                row_frame;
    wire [BANKS*WORD_BITS-1:0]             row_word;
    wire [BANKS*PART_BITS-1:0]             row_part_offset;
    wire [BANKS*SETS*TABLE_SHIFT_BITS-1:0] row_shift;
    wire [BANKS-1:0]                       row_used, row_lacks, row_writes, row_first_pass;
    wire [2*BANKS-1:0]                     row_turn, row_last_turn;
    ldpc_pipeline #(.WIDTH(1), .CLOCKS(TABLE_CLOCKS)) u_row_valid (
        .clk(clk),
        .clear(rst),
        .enable(flows),
        .in(counted_valid),
        .out(row_valid)
    );
    ldpc_pipeline #(.WIDTH(3 + 2 * PART_BITS + CHECK_WORD_BITS + SUMMARY_WORD_BITS + CONTEXT_BITS), .CLOCKS(TABLE_CLOCKS)) u_row (
        .clk(clk),
        .clear(1'b0),
        .enable(flows),
        .in({counted_filler, counted_part, counted_last_part, counted_check_word, counted_summary_word, counted_summary_mask, counted}),
        .out({row_filler, row_part, row_last_part, row_check_word, row_summary_word, row_summary_mask, row_frame})
    );
    ldpc_decoder_step_table u_step_table (
        .clk(clk),
        .read(flows),
        .row(counted_row),
        .last(row_last),
        .word(row_word),
        .part_offset(row_part_offset),
        .shift(row_shift),
        .used(row_used),
        .lacks(row_lacks),
        .writes(row_writes),
        .first_pass(row_first_pass),
        .turn(row_turn),
        .last_turn(row_last_turn)
    );
    wire unused_frame = |row_frame[SERIAL_AT +: 2] | |row_frame[CODE_AT +: CODE_BITS] | row_frame[FINAL_AT];

    // A step, as the datapath takes it. Its words and rotations join it once they are located.
    localparam integer STEP_FILLER_AT      = 0;  // it belongs to no frame, and only moves the others on
    localparam integer STEP_OPENS_AT       = STEP_FILLER_AT + 1;  // it is in its frame's first iteration
    localparam integer STEP_SUBMITS_AT     = STEP_OPENS_AT + 1;
    localparam integer STEP_BUFFER_AT      = STEP_SUBMITS_AT + 1;
    localparam integer STEP_SLOT_AT        = STEP_BUFFER_AT + 1;
    localparam integer STEP_PAGE_AT        = STEP_SLOT_AT + SLOT_BITS;
    localparam integer STEP_SIZE_AT        = STEP_PAGE_AT + PAGE_BITS;
    localparam integer STEP_CHECK_WORD_AT  = STEP_SIZE_AT + SIZE_BITS;
    localparam integer STEP_OLD_SUMMARY_AT = STEP_CHECK_WORD_AT + CHECK_WORD_BITS;
    localparam integer STEP_NEW_SUMMARY_AT = STEP_OLD_SUMMARY_AT + SUMMARY_WORD_BITS;
    localparam integer STEP_USED_AT        = STEP_NEW_SUMMARY_AT + SUMMARY_WORD_BITS;
    localparam integer STEP_LACKS_AT       = STEP_USED_AT + BANKS;  // lane 0 has no edge
    localparam integer STEP_FORGETS_AT     = STEP_LACKS_AT + BANKS;  // the old check messages count as zero
    localparam integer STEP_WRITES_AT      = STEP_FORGETS_AT + BANKS;
    localparam integer STEP_WORD_AT        = STEP_WRITES_AT + BANKS;
    localparam integer STEP_ROTATION_AT    = STEP_WORD_AT + BANKS * WORD_BITS;
    localparam integer STEP_WIDTH          = STEP_ROTATION_AT + BANKS * SHIFT_BITS;

    wire [BANKS-1:0]        has_turn, had_no_turn;
    wire [2*BANKS-1:0]      written_in;
    wire [STEP_WORD_AT-1:0] row_step;
    ldpc_turns #(.BANKS(BANKS)) u_turns (
        .iteration(row_frame[ITERATION_AT +: 8]),
        .third(row_frame[THIRD_AT +: 2]),
        .turn(row_turn),
        .last_turn(row_last_turn),
        .has_turn(has_turn),
        .had_no_turn(had_no_turn),
        .written_in(written_in)
    );
    // A layer with turns keeps the summaries of its last few iterations. Only a core of one bank keeps summaries at all.
    wire [SUMMARY_WORD_BITS+1:0] old_summary = {2'd0, row_summary_word} ^ {{SUMMARY_WORD_BITS{1'b0}}, written_in[1:0] & row_summary_mask};
    wire [SUMMARY_WORD_BITS+1:0] new_summary = {2'd0, row_summary_word} ^ {{SUMMARY_WORD_BITS{1'b0}}, row_frame[ITERATION_AT +: 2] & row_summary_mask};
    wire unused_summaries = |{old_summary, new_summary, written_in};
    assign row_step[STEP_FILLER_AT]                           = row_filler;
    assign row_step[STEP_OPENS_AT]                            = row_frame[ITERATION_AT +: 8] == 8'd0;
    assign row_step[STEP_SUBMITS_AT]                          = row_frame[SUBMITS_AT];
    assign row_step[STEP_BUFFER_AT]                           = row_frame[BUFFER_AT];
    assign row_step[STEP_SLOT_AT +: SLOT_BITS]                = row_frame[SLOT_AT +: SLOT_BITS];
    assign row_step[STEP_PAGE_AT +: PAGE_BITS]                = row_frame[PAGE_AT +: PAGE_BITS];
    assign row_step[STEP_SIZE_AT +: SIZE_BITS]                = row_frame[SIZE_AT +: SIZE_BITS];
    assign row_step[STEP_CHECK_WORD_AT +: CHECK_WORD_BITS]    = row_check_word;
    assign row_step[STEP_OLD_SUMMARY_AT +: SUMMARY_WORD_BITS] = old_summary[SUMMARY_WORD_BITS-1:0];
    assign row_step[STEP_NEW_SUMMARY_AT +: SUMMARY_WORD_BITS] = new_summary[SUMMARY_WORD_BITS-1:0];
    assign row_step[STEP_USED_AT +: BANKS]                    = row_filler ? 0 : row_used;
    assign row_step[STEP_LACKS_AT +: BANKS]                   = row_part == 0 ? row_lacks : 0;
    assign row_step[STEP_FORGETS_AT +: BANKS]                 = ~row_used | (row_first_pass & had_no_turn);
    assign row_step[STEP_WRITES_AT +: BANKS]                  = row_writes & has_turn;

    wire                  located_valid, located_last;
    wire [STEP_WIDTH-1:0] located;
    ldpc_pipeline #(.WIDTH(1), .CLOCKS(EDGES_CLOCKS)) u_located_valid (
        .clk(clk),
        .clear(rst),
        .enable(flows),
        .in(row_valid),
        .out(located_valid)
    );
    ldpc_pipeline #(.WIDTH(1 + STEP_WORD_AT), .CLOCKS(EDGES_CLOCKS)) u_located (
        .clk(clk),
        .clear(1'b0),
        .enable(flows),
        .in({row_last && !row_filler, row_step}),
        .out({located_last, located[STEP_WORD_AT-1:0]})
    );
    ldpc_edges #(
        .LANES(LANES), .SIZE_COUNT(SIZE_COUNT), .SIZES(SIZES), .BANKS(BANKS), .FOLD(FOLD), .WORD_BITS(WORD_BITS),
        .REDUCES(REDUCES), .SETS(SETS), .TABLE_SHIFT_BITS(TABLE_SHIFT_BITS), .CLOCKS(EDGES_CLOCKS)
    ) u_edges (
        .clk(clk),
        .rst(rst),
        .enable(flows),
        .valid(row_valid && !row_filler),
        .part(row_part),
        .last_part(row_last_part),
        .size(row_frame[SIZE_AT +: SIZE_BITS]),
        .shift_set(row_frame[SET_AT +: SET_BITS]),
        .row_word(row_word),
        .row_part_offset(row_part_offset),
        .row_shift(row_shift),
        .words(located[STEP_WORD_AT +: BANKS*WORD_BITS]),
        .rotations(located[STEP_ROTATION_AT +: BANKS*SHIFT_BITS])
    );

    localparam integer SLACK_BITS = $clog2(HAZARD_WINDOW + 2);
    wire                  ranked_valid, ranked_last;
    wire [SLACK_BITS-1:0] ranked_slack;
    wire [STEP_WIDTH-1:0] ranked;
    ldpc_pipeline #(.WIDTH(1), .CLOCKS(HAZARD_CLOCKS)) u_ranked_valid (
        .clk(clk),
        .clear(rst),
        .enable(flows),
        .in(located_valid),
        .out(ranked_valid)
    );
    ldpc_pipeline #(.WIDTH(1 + STEP_WIDTH), .CLOCKS(HAZARD_CLOCKS)) u_ranked (
        .clk(clk),
        .clear(1'b0),
        .enable(flows),
        .in({located_last, located}),
        .out({ranked_last, ranked})
    );
    generate
        if (LAG == 0) begin : g_waits
            ldpc_hazards #(
                .BANKS(BANKS), .WORD_BITS(WORD_BITS), .SLOT_BITS(SLOT_BITS), .WINDOW(HAZARD_WINDOW), .CLOCKS(HAZARD_CLOCKS)
            ) u_hazards (
                .clk(clk),
                .rst(rst),
                .enable(flows),
                .valid(located_valid),
                .last(located_last),
                .slot(located[STEP_SLOT_AT +: SLOT_BITS]),
                .words(located[STEP_WORD_AT +: BANKS*WORD_BITS]),
                .reads(located[STEP_USED_AT +: BANKS] | located[STEP_WRITES_AT +: BANKS]),
                .writes(located[STEP_WRITES_AT +: BANKS]),
                .slack(ranked_slack)
            );
        end else begin : g_never_waits
            assign ranked_slack = 0;
        end
    endgenerate

    wire                  step_valid, step_last, releases, lands;
    wire [STEP_WIDTH-1:0] step;
    ldpc_issue #(
        .WIDTH(STEP_WIDTH), .SLACK_BITS(SLACK_BITS), .OPEN_STEPS(OPEN_STEPS), .ONE_SUMMARY(QUEUED_LAYERS == 1), .LAG(LAG)
    ) u_issue (
        .clk(clk),
        .rst(rst),
        .in_valid(ranked_valid),
        .in_ready(flows),
        .in_last(ranked_last),
        .in_slack(ranked_slack),
        .in_step(ranked),
        .pause(pause),
        .lands(lands),
        .reads(step_valid),
        .last(step_last),
        .step(step),
        .releases(releases)
    );

    // ---- Decoding.
    wire [BANKS-1:0]            decided;
    wire [SLOT_BITS-1:0]        decided_slot;
    wire                        decided_buffer, job_written, finishes;
    wire [BANKS*WORD_BITS-1:0]  decided_word;
    wire [BANKS*SHIFT_BITS-1:0] decided_rotation;
    wire [BANKS*LANES-1:0]      decided_bits;
    wire [PAGE_BITS-1:0]        job_page;
    ldpc_datapath #(
        .LANES(LANES), .BANKS(BANKS), .SIZE_COUNT(SIZE_COUNT), .SIZES(SIZES), .LLR_BITS(LLR_BITS),
        .POSTERIOR_BITS(POSTERIOR_BITS), .INDEX_BITS(CHECK_MESSAGE_BITS - 1), .RAISED(RAISED), .RAISED_LEVELS(RAISED_LEVELS),
        .FREEZE(FREEZE), .SCALE(SCALE), .OFFSET(OFFSET), .ADJUSTED(ADJUSTED), .CORRECTION_COUNT(CORRECTION_COUNT),
        .CORRECTIONS(CORRECTIONS), .ADDS_CHANGES(ADDS_CHANGES), .SPACING(SPACING), .LAG(LAG), .WORDS(WORDS), .PAGES(PAGES),
        .CHECK_WORDS(CHECK_WORDS), .SUMMARY_WORDS(SUMMARY_WORDS), .SLOTS(SLOTS), .LAYER_STEPS(STEPS),
        .OPEN_STEPS(OPEN_STEPS), .HELD_STEPS(HELD_STEPS), .QUEUED_LAYERS(QUEUED_LAYERS), .SHIFTER_STAGES(SHIFTER_STAGES),
        .HOLDS_IN_BLOCK(HOLDS_IN_BLOCK), .SHIFTER_CLOCKS(SHIFTER_CLOCKS), .LOOP_CLOCKS(LOOP_CLOCKS)
    ) u_datapath (
        .clk(clk),
        .rst(rst),
        .step_valid(step_valid),
        .step_filler(step[STEP_FILLER_AT]),
        .step_last(step_last),
        .step_opens(step[STEP_OPENS_AT]),
        .step_submits(step[STEP_SUBMITS_AT]),
        .step_buffer(step[STEP_BUFFER_AT]),
        .step_slot(step[STEP_SLOT_AT +: SLOT_BITS]),
        .step_page(step[STEP_PAGE_AT +: PAGE_BITS]),
        .step_size(step[STEP_SIZE_AT +: SIZE_BITS]),
        .step_check_word(step[STEP_CHECK_WORD_AT +: CHECK_WORD_BITS]),
        .step_old_summary_word(step[STEP_OLD_SUMMARY_AT +: SUMMARY_WORD_BITS]),
        .step_new_summary_word(step[STEP_NEW_SUMMARY_AT +: SUMMARY_WORD_BITS]),
        .step_word(step[STEP_WORD_AT +: BANKS*WORD_BITS]),
        .step_rotation(step[STEP_ROTATION_AT +: BANKS*SHIFT_BITS]),
        .step_used(step[STEP_USED_AT +: BANKS]),
        .step_lacks(step[STEP_LACKS_AT +: BANKS]),
        .step_forgets(step[STEP_FORGETS_AT +: BANKS]),
        .step_writes(step[STEP_WRITES_AT +: BANKS]),
        .releases(releases),
        .lands(lands),
        .finishes(finishes),
        .finished_page(job_page),
        .can_load(can_load),
        .load_page(frame_page),
        .load(load),
        .load_word(load_word),
        .load_llrs(load_llrs),
        .decided(decided),
        .decided_slot(decided_slot),
        .decided_buffer(decided_buffer),
        .decided_word(decided_word),
        .decided_rotation(decided_rotation),
        .decided_bits(decided_bits),
        .job_written(job_written)
    );

    // ---- Checking.
    localparam integer TEST_CLOCKS = 2;  // from a layer's parities to their OR
    wire [SLOT_BITS-1:0]     job_slot;
    wire [CODE_BITS-1:0]     job_code;
    wire [PART_BITS-1:0]     job_last_part, job_part;
    wire [STEP_ROW_BITS-1:0] job_row;
    wire [7:0]               job_iterations;
    wire [OUT_WORD_BITS-1:0] store_word;
    wire                     job_buffer, job_row_valid, job_row_last, restarts, nonzero, store, failed;
    ldpc_checker #(
        .CODES(CODES), .SLOTS(SLOTS), .PAGE_BITS(PAGE_BITS), .ROW_BITS(STEP_ROW_BITS), .PART_BITS(PART_BITS),
        .OUT_WORD_BITS(OUT_WORD_BITS), .TABLE_CLOCKS(TABLE_CLOCKS), .SUM_CLOCKS(TABLE_CLOCKS + EDGES_CLOCKS + SYNDROME_CLOCKS),
        .TEST_CLOCKS(TEST_CLOCKS), .FIRST_ROW_OF(FIRST_STEP_ROW_OF), .FIRST_MESSAGE_ROW_OF(FIRST_MESSAGE_ROW_OF),
        .LAST_ROW_OF(LAST_STEP_ROW_OF), .LAST_PART_OF(TABLE_LAST_PART_OF)
    ) u_checker (
        .clk(clk),
        .rst(rst),
        .job_valid(advance && counted_valid && !counted_filler && counted[SUBMITS_AT]),
        .job_slot(counted[SLOT_AT +: SLOT_BITS]),
        .job_buffer(counted[BUFFER_AT]),
        .job_page(counted[PAGE_AT +: PAGE_BITS]),
        .job_code(counted[CODE_AT +: CODE_BITS]),
        .job_serial(counted[SERIAL_AT +: 2]),
        .job_iteration(counted[ITERATION_AT +: 8]),
        .job_final(counted[FINAL_AT]),
        .job_last_row(counted_row),
        .job_written(job_written),
        .jobs_checked(jobs_checked),
        .finished_serial(finished_serial),
        .slot(job_slot),
        .buffer(job_buffer),
        .page(job_page),
        .code(job_code),
        .last_part(job_last_part),
        .row(job_row),
        .row_valid(job_row_valid),
        .row_part(job_part),
        .row_last(job_row_last),
        .restarts(restarts),
        .nonzero(nonzero),
        .store(store),
        .store_word(store_word),
        .finishes(finishes),
        .iterations(job_iterations),
        .failed(failed)
    );

    wire [SIZE_BITS-1:0] job_size;
    wire [SET_BITS-1:0]  job_set;
    reg  [SIZE_BITS-1:0] job_size_q;
    reg  [SET_BITS-1:0]  job_set_q;
    ldpc_per_code #(.CODES(CODES), .WIDTH(SIZE_BITS), .VALUES(SIZE_OF)) u_job_size (.code(job_code), .value(job_size));
    ldpc_per_code #(.CODES(CODES), .WIDTH(SET_BITS), .VALUES(SET_OF)) u_job_set (.code(job_code), .value(job_set));
    always @(posedge clk) {job_size_q, job_set_q} <= {job_size, job_set};

    wire [BANKS*WORD_BITS-1:0]             job_row_word, job_words;
    wire [BANKS*PART_BITS-1:0]             job_row_part_offset;
    wire [BANKS*SETS*TABLE_SHIFT_BITS-1:0] job_row_shift;
    wire [BANKS*SHIFT_BITS-1:0]            job_rotations;
    wire [BANKS-1:0]                       job_row_used, job_row_lacks, job_used, job_lacks, unused_writes, unused_first_pass;
    wire [2*BANKS-1:0]                     unused_turn, unused_last_turn;
    ldpc_decoder_step_table u_job_table (
        .clk(clk),
        .read(1'b1),
        .row(job_row),
        .last(job_row_last),
        .word(job_row_word),
        .part_offset(job_row_part_offset),
        .shift(job_row_shift),
        .used(job_row_used),
        .lacks(job_row_lacks),
        .writes(unused_writes),
        .first_pass(unused_first_pass),
        .turn(unused_turn),
        .last_turn(unused_last_turn)
    );
    ldpc_edges #(
        .LANES(LANES), .SIZE_COUNT(SIZE_COUNT), .SIZES(SIZES), .BANKS(BANKS), .FOLD(FOLD), .WORD_BITS(WORD_BITS),
        .REDUCES(REDUCES), .SETS(SETS), .TABLE_SHIFT_BITS(TABLE_SHIFT_BITS), .CLOCKS(EDGES_CLOCKS)
    ) u_job_edges (
        .clk(clk),
        .rst(rst),
        .enable(1'b1),
        .valid(job_row_valid),
        .part(job_part),
        .last_part(job_last_part),
        .size(job_size_q),
        .shift_set(job_set_q),
        .row_word(job_row_word),
        .row_part_offset(job_row_part_offset),
        .row_shift(job_row_shift),
        .words(job_words),
        .rotations(job_rotations)
    );
    ldpc_delay #(.WIDTH(2 * BANKS), .CLOCKS(EDGES_CLOCKS)) u_job_located (
        .clk(clk),
        .clear(1'b0),
        .in({job_row_used, job_part == 0 ? job_row_lacks : {BANKS{1'b0}}}),
        .out({job_used, job_lacks})
    );

    wire [LANES-1:0] sum;
    ldpc_syndrome #(
        .LANES(LANES), .BANKS(BANKS), .SIZE_COUNT(SIZE_COUNT), .SIZES(SIZES), .ROTATED(!ADDS_CHANGES), .WORDS(WORDS),
        .SLOTS(SLOTS), .SHIFTER_CLOCKS(SYNDROME_SHIFTER_CLOCKS), .SUM_CLOCKS(SYNDROME_CLOCKS), .TEST_CLOCKS(TEST_CLOCKS)
    ) u_syndrome (
        .clk(clk),
        .decided(decided),
        .decided_slot(decided_slot),
        .decided_buffer(decided_buffer),
        .decided_word(decided_word),
        .decided_rotation(decided_rotation),
        .decided_bits(decided_bits),
        .slot(job_slot),
        .buffer(job_buffer),
        .size(job_size_q),
        .row_used(job_used),
        .row_lacks(job_lacks),
        .row_word(job_words),
        .row_rotation(job_rotations),
        .restarts(restarts),
        .sum(sum),
        .nonzero(nonzero)
    );

    // ---- Unloading. A frame's label is queued long before its result.
    wire                  result_valid, result_ready, result_ok, unused_label_valid, label_malformed;
    wire [7:0]            result_iterations;
    wire [LABEL_BITS-1:0] label;
    wire [CODE_BITS-1:0]  label_code;
    wire [OUT_ITEMS-1:0]  message;
    ldpc_fifo #(.WIDTH(CODE_BITS + 1 + LABEL_BITS), .DEPTH(PAGES)) u_labels (
        .clk(clk),
        .rst(rst),
        .push(frame_loaded),
        .in_data({frame_code, frame_malformed, frame_user[LABEL_AT +: LABEL_BITS]}),
        .out_valid(unused_label_valid),
        .out_ready(result_valid && result_ready),
        .out_data({label_code, label_malformed, label})
    );
    ldpc_reorder #(.WIDTH(1 + 8), .PAGES(PAGES)) u_results (
        .clk(clk),
        .rst(rst),
        .write(finishes),
        .write_page(job_page),
        .write_data({!failed, job_iterations}),
        .out_valid(result_valid),
        .out_ready(result_ready),
        .out_data({result_ok, result_iterations})
    );

    reg [31:0] status;
    always @* begin
        status = 0;
        status[ITERATIONS_AT +: 8] = label_malformed ? 8'd0 : result_iterations;
        status[OK_AT] = !label_malformed && result_ok;
        status[MALFORMED_AT] = label_malformed;
        status[LABEL_AT +: LABEL_BITS] = label;
    end
    ldpc_frame_out #(
        .CODES(CODES),
        .LANES(LANES),
        .PAGES(PAGES),
        .BEAT_ITEMS(OUT_ITEMS),
        .WORDS(OUT_WORDS),
        .FOLD(FOLD),
        .LAST_WORD_OF(OUT_LAST_WORD_OF),
        .LAST_PART_OF(LAST_PART_OF),
        .GAP_OF(OUT_GAP_OF),
        .TAIL_ITEMS_OF(OUT_TAIL_ITEMS_OF),
        .PACKET_ITEMS(OUT_PACKET_ITEMS),
        .PACKET_SHIFTER_CLOCKS(OUT_PACKET_SHIFTER_CLOCKS),
        .PASSING_OF(OUT_PASSING_OF),
        .PARITY_COLUMNS_OF(OUT_PARITY_COLUMNS_OF),
        .LAST_BAND_OF(OUT_LAST_BAND_OF),
        .PACKET_TAIL_ITEMS_OF(OUT_PACKET_TAIL_ITEMS_OF),
        .BLOCK_ITEMS(OUT_BLOCK_ITEMS),
        .UNIT_ITEMS(OUT_UNIT_ITEMS),
        .REPACKER_CLOCKS(OUT_REPACKER_CLOCKS),
        .RESTS(OUT_RESTS),
        .BLOCK_FOLD(BLOCK_FOLD),
        .FOLDS_IN_USE(FOLDS_IN_USE),
        .LAST_BLOCK_PART_OF(LAST_BLOCK_PART_OF),
        .BLOCK_UNITS_OF(OUT_BLOCK_UNITS_OF)
    ) u_frame_out (
        .clk(clk),
        .rst(rst),
        .write(store),
        .write_page(job_page),
        .write_word(store_word),
        .write_data(sum),
        .frame_valid(result_valid),
        .frame_ready(result_ready),
        .frame_code(label_code),
        .frame_user(status),
        .page_freed(page_freed),
        .m_data(message),
        .m_valid(m_axis_tvalid),
        .m_ready(m_axis_tready),
        .m_last(m_axis_tlast),
        .m_user(m_axis_tuser)
    );

    always @* begin
        m_axis_tdata = 0;
        m_axis_tdata[OUT_ITEMS-1:0] = message;
    end
endmodule
