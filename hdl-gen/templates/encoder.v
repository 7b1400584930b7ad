// A linear-time encoder: a program of rotate-and-XOR steps, derived from the parity-check matrix.
//
//   s_axis -> frame input ---------------------------> accumulator -> frame output -> m_axis
//   program counter -> program table -> locator ------------^
//
// In:  the message bits, the first in the low bit.
// Out: the sent bits of the codeword, in column order.
//
//   tuser   in, on the first beat   out
//   9       0                       1 if the frame was malformed; the data is then 0
//   23:16   code index              the same
//   31:24   tag                     the same
//
// A register holds a block column or a temporary, as one word for each part. A page holds one frame's registers.
module ldpc_encoder (
@PORTS@
);
@PARAMETERS@

    localparam integer PAGE_BITS = $clog2(PAGES);
    localparam integer SIZE_BITS = SIZE_COUNT > 1 ? $clog2(SIZE_COUNT) : 1;
    localparam integer USER_MALFORMED = 9;  // its bit of tuser
    localparam integer USER_LABEL = 16;     // where the code index and the tag begin, which pass through
    localparam integer LABEL_BITS = 32 - USER_LABEL;

    // Loading.
    wire                      word_valid, word_ready, frame_loaded, frame_malformed, page_freed;
    wire [LANES-1:0]          word_bits;
    wire [IN_COLUMN_BITS-1:0] word_column;
    wire [PART_BITS-1:0]      word_part;
    wire [PAGE_BITS-1:0]      frame_page;
    wire [CODE_BITS-1:0]      frame_code;
    wire [31:0]               frame_user;
    wire [7:0]                unused_skipped_rows;
    wire unused = |{frame_user[USER_LABEL-1:0], s_axis_tdata};  // reserved bits, and tdata's padding

    ldpc_frame_in #(
        .CODES(CODES),
        .ITEM_BITS(1),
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
        .s_data(s_axis_tdata[IN_ITEMS-1:0]),
        .s_valid(s_axis_tvalid),
        .s_ready(s_axis_tready),
        .s_last(s_axis_tlast),
        .s_user(s_axis_tuser),
        .s_skipped_rows(8'd0),
        .word_valid(word_valid),
        .word_ready(word_ready),
        .word_data(word_bits),
        .word_column(word_column),
        .word_part(word_part),
        .frame_loaded(frame_loaded),
        .frame_page(frame_page),
        .frame_code(frame_code),
        .frame_user(frame_user),
        .frame_skipped_rows(unused_skipped_rows),
        .frame_malformed(frame_malformed),
        .page_freed(page_freed)
    );

    wire [LOAD_ROW_BITS-1:0] first_load_row;
    wire [WORD_BITS-1:0]     load_first_word;
    reg                      load_q;
    reg  [PART_BITS-1:0]     load_part_q;
    reg  [LANES-1:0]         load_bits_q;
    ldpc_setting #(.CODES(CODES), .WIDTH(LOAD_ROW_BITS), .VALUES(FIRST_LOAD_ROW_OF)) u_first_load_row (
        .clk(clk),
        .code(frame_code),
        .value(first_load_row)
    );
    ldpc_encoder_load_table u_load_table (
        .clk(clk),
        .read(1'b1),
        .row(first_load_row + {{LOAD_ROW_BITS-IN_COLUMN_BITS{1'b0}}, word_column}),
        .first_word(load_first_word)
    );
    always @(posedge clk) {load_q, load_part_q, load_bits_q} <= {word_valid && word_ready, word_part, word_bits};

    // The program. Signals named row_* come with the table's row, and the others with its located word.
    wire                 waiting, admitted;
    wire [CODE_BITS-1:0] waiting_code;
    ldpc_fifo #(.WIDTH(CODE_BITS), .DEPTH(PAGES)) u_waiting (
        .clk(clk),
        .rst(rst),
        .push(frame_loaded),
        .in_data(frame_code),
        .out_valid(waiting),
        .out_ready(admitted),
        .out_data(waiting_code)
    );

    wire [PROGRAM_ROW_BITS-1:0] row;
    wire                        row_valid, row_ends_frame;
    wire [PAGE_BITS-1:0]        row_page;
    wire [PART_BITS-1:0]        row_part, row_last_part;
    wire [SHIFT_BITS-1:0]       row_last_lane;
    wire [SIZE_BITS-1:0]        row_size;
    ldpc_program_counter #(
        .CODES(CODES),
        .PAGES(PAGES),
        .ROW_BITS(PROGRAM_ROW_BITS),
        .PART_BITS(PART_BITS),
        .SHIFT_BITS(SHIFT_BITS),
        .SIZE_BITS(SIZE_BITS),
        .CLOCKS(TABLE_CLOCKS),
        .FIRST_ROW_OF(FIRST_PROGRAM_ROW_OF),
        .LAST_ROW_OF(LAST_PROGRAM_ROW_OF),
        .LAST_PART_OF(LAST_PART_OF),
        .LAST_LANE_OF(LAST_LANE_OF),
        .SIZE_OF(SIZE_OF)
    ) u_program_counter (
        .clk(clk),
        .rst(rst),
        .frame_valid(waiting),
        .frame_ready(admitted),
        .frame_code(waiting_code),
        .row(row),
        .valid(row_valid),
        .ends_frame(row_ends_frame),
        .page(row_page),
        .part(row_part),
        .last_part(row_last_part),
        .last_lane(row_last_lane),
        .size(row_size)
    );

    wire [WORD_BITS-1:0]        row_source, row_target;
    wire [TABLE_SHIFT_BITS-1:0] row_shift;
    wire [PART_BITS-1:0]        row_part_offset;
    wire                        row_clears, row_adds, row_wrapped_only, row_stores, row_first_bit_only;
    ldpc_encoder_program_table u_program (
        .clk(clk),
        .read(1'b1),
        .row(row),
        .clears(row_clears),
        .adds(row_adds),
        .source(row_source),
        .shift(row_shift),
        .part_offset(row_part_offset),
        .wrapped_only(row_wrapped_only),
        .stores(row_stores),
        .first_bit_only(row_first_bit_only),
        .target(row_target)
    );

    wire                  valid, ends_frame, is_folded, clears, adds, wrapped_only, stores, first_bit_only;
    wire [PAGE_BITS-1:0]  page;
    wire [SIZE_BITS-1:0]  size;
    wire [PART_BITS-1:0]  part;
    wire [WORD_BITS-1:0]  source, target;
    wire [SHIFT_BITS-1:0] rotation;
    wire                  row_is_folded = row_last_part != 0;
    ldpc_locator #(
        .LANES(LANES),
        .FOLD(FOLD),
        .WORD_BITS(WORD_BITS),
        .TAG_BITS(7 + PAGE_BITS + SIZE_BITS + PART_BITS + WORD_BITS),
        .REDUCES(REDUCES),
        .TABLE_SHIFT_BITS(TABLE_SHIFT_BITS),
        .CLOCKS(LOCATOR_CLOCKS)
    ) u_locator (
        .clk(clk),
        .rst(rst),
        .enable(1'b1),
        .in_valid(row_valid),
        .in_tag({row_ends_frame, row_is_folded, row_clears, row_adds, row_wrapped_only, row_stores, row_first_bit_only,
                 row_page, row_size, row_part, row_target}),
        .first_word(row_source),
        .shift(row_shift),
        .part_offset(row_part_offset),
        .part(row_part),
        .last_part(row_last_part),
        .last_lane(row_last_lane),
        .out_valid(valid),
        .out_tag({ends_frame, is_folded, clears, adds, wrapped_only, stores, first_bit_only, page, size, part, target}),
        .word(source),
        .rotation(rotation)
    );

    // Encoding.
    wire                 write, frame_encoded;
    wire [PAGE_BITS-1:0] write_page;
    wire [WORD_BITS-1:0] write_word;
    wire [LANES-1:0]     write_data;
    ldpc_accumulator #(
        .LANES(LANES),
        .FOLD(FOLD),
        .SIZE_COUNT(SIZE_COUNT),
        .SIZES(SIZES),
        .WORDS(WORDS),
        .PAGES(PAGES),
        .SHIFTER_CLOCKS(SHIFTER_CLOCKS),
        .CLOCKS(LOOP_CLOCKS)
    ) u_accumulator (
        .clk(clk),
        .rst(rst),
        .load_ready(word_ready),
        .load(load_q),
        .load_page(frame_page),
        .load_word(load_first_word + {{WORD_BITS-PART_BITS{1'b0}}, load_part_q}),
        .load_data(load_bits_q),
        .valid(valid),
        .ends_frame(ends_frame),
        .page(page),
        .size(size),
        .is_folded(is_folded),
        .part(part),
        .clears(clears),
        .adds(adds),
        .source(source),
        .rotation(rotation),
        .wrapped_only(wrapped_only),
        .stores(stores),
        .first_bit_only(first_bit_only),
        .target(target),
        .write(write),
        .write_page(write_page),
        .write_word(write_word),
        .write_data(write_data),
        .frame_encoded(frame_encoded)
    );

    // Unloading. The sent columns are the first registers, in order. A frame's label is queued before it is encoded.
    reg  [PAGE_BITS:0]    encoded_q;  // frames that wait for the output
    wire                  output_ready, label_valid, label_malformed;
    wire [LABEL_BITS-1:0] label;
    wire [CODE_BITS-1:0]  label_code;
    wire leaves = encoded_q != 0 && output_ready;
    always @(posedge clk) begin
        if (frame_encoded != leaves) encoded_q <= leaves ? encoded_q - 1'b1 : encoded_q + 1'b1;
        if (rst) encoded_q <= 0;
    end

    ldpc_fifo #(.WIDTH(CODE_BITS + 1 + LABEL_BITS), .DEPTH(PAGES)) u_labels (
        .clk(clk),
        .rst(rst),
        .push(frame_loaded),
        .in_data({frame_code, frame_malformed, frame_user[USER_LABEL +: LABEL_BITS]}),
        .out_valid(label_valid),
        .out_ready(leaves),
        .out_data({label_code, label_malformed, label})
    );
    ldpc_assert #(.DUTY("a frame that leaves has its label")) u_labelled (
        .clk(clk),
        .rst(rst),
        .holds(!leaves || label_valid)
    );

    reg  [31:0]          status;
    wire [OUT_ITEMS-1:0] codeword;
    always @* begin
        status = 0;
        status[USER_MALFORMED] = label_malformed;
        status[USER_LABEL +: LABEL_BITS] = label;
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
        .write(write && {1'b0, write_word} < OUT_WORDS[WORD_BITS:0]),
        .write_page(write_page),
        .write_word(write_word[OUT_WORD_BITS-1:0]),
        .write_data(write_data),
        .frame_valid(encoded_q != 0),
        .frame_ready(output_ready),
        .frame_code(label_code),
        .frame_user(status),
        .page_freed(page_freed),
        .m_data(codeword),
        .m_valid(m_axis_tvalid),
        .m_ready(m_axis_tready),
        .m_last(m_axis_tlast),
        .m_user(m_axis_tuser)
    );

    always @* begin
        m_axis_tdata = 0;
        m_axis_tdata[OUT_ITEMS-1:0] = codeword;
    end
endmodule
