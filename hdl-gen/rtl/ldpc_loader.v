// Loads each frame's words straight into a spare page of the posteriors, in clocks that the write-back leaves free.
// It walks the code's rows of the load table, one for each block column: first the punctured ones, which get zeros.
//
//   clock 0   can_load        clock 1   word_ready, `row`        clock 2   table_*, load*
//
// load_llrs is zero unless a word was taken.
//
// A busy decoder leaves few such clocks. So while words have to wait, `pause` asks for a block column's worth of them
// as often as the port can bring one. `code` is steady from two clocks before a frame's first word until frame_loaded.
module ldpc_loader #(
    parameter integer CODES = 1,      // that a frame can name
    parameter integer WIDTH = 15,     // bits in a word of LLRs
    parameter integer BANKS = 2,      // of posteriors
    parameter integer WORD_BITS = 3,  // of a word's address in its bank
    parameter integer ROW_BITS = 3,   // of a row of the load table
    parameter integer PART_BITS = 1,  // of a part's number; at most WORD_BITS
    parameter integer PERIOD_BITS = 3,  // enough for every period
    parameter [32*CODES-1:0] FIRST_ROW_OF = 0,       // each code's rows of the load table
    parameter [32*CODES-1:0] FIRST_SENT_ROW_OF = 1,
    parameter [32*CODES-1:0] LAST_PART_OF = 1,       // the words of a row, less one
    parameter [32*CODES-1:0] PERIOD_OF = 5,          // clocks from one request to the next, less one
    parameter [32*CODES-1:0] PAUSES_OF = 2,          // clocks that a request lasts; at most PERIOD_OF
    parameter integer CODE_BITS = CODES > 1 ? $clog2(CODES) : 1  // derived
) (
    input  wire                 clk,
    input  wire                 rst,
    input  wire [CODE_BITS-1:0] code,
    input  wire                 word_valid,
    output reg                  word_ready,
    input  wire [WIDTH-1:0]     word_data,
    input  wire                 frame_loaded,  // pulse, after a frame's last word
    input  wire                 is_ahead,      // loaded frames are waiting, so this one can make do with the clocks that are left
    output reg                  pause,
    input  wire                 can_load,
    output reg  [ROW_BITS-1:0]  row,
    input  wire [BANKS-1:0]     table_bank,
    input  wire [WORD_BITS-1:0] table_word,
    output wire [BANKS-1:0]     load,
    output wire [WORD_BITS-1:0] load_word,
    output reg  [WIDTH-1:0]     load_llrs
);
    localparam [0:0] PUNCTURES = FIRST_ROW_OF != FIRST_SENT_ROW_OF;

    wire [ROW_BITS-1:0]    first_row, first_sent_row;
    wire [PART_BITS-1:0]   last_part;
    wire [PERIOD_BITS-1:0] period, pauses;
    ldpc_per_code #(.CODES(CODES), .WIDTH(ROW_BITS), .VALUES(FIRST_ROW_OF)) u_first_row (.code(code), .value(first_row));
    ldpc_per_code #(.CODES(CODES), .WIDTH(ROW_BITS), .VALUES(FIRST_SENT_ROW_OF))
        u_first_sent_row (.code(code), .value(first_sent_row));
    ldpc_per_code #(.CODES(CODES), .WIDTH(PART_BITS), .VALUES(LAST_PART_OF)) u_last_part (.code(code), .value(last_part));
    ldpc_per_code #(.CODES(CODES), .WIDTH(PERIOD_BITS), .VALUES(PERIOD_OF)) u_period (.code(code), .value(period));
    ldpc_per_code #(.CODES(CODES), .WIDTH(PERIOD_BITS), .VALUES(PAUSES_OF)) u_pauses (.code(code), .value(pauses));

    // A frame goes: awaited, zeroing if it has punctured columns, and loading.
    reg                 awaited_q, zeroing_q, loading_q, zeroes_q, written_q;
    reg [PART_BITS-1:0] part_q, last_part_q, written_part_q;
    reg [ROW_BITS-1:0]  last_zero_row_q;

    wire writes = zeroes_q || (word_valid && word_ready);
    wire ends_row = LAST_PART_OF == 0 || part_q == last_part_q;
    wire begins = awaited_q && word_valid;
    wire ends_zeroing = zeroes_q && ends_row && row == last_zero_row_q;
    wire has_zeros = PUNCTURES && first_row != first_sent_row;

    always @(posedge clk) begin
        if (writes) part_q <= ends_row ? 0 : part_q + 1'b1;
        if (writes && ends_row) row <= row + 1'b1;
        if (awaited_q) begin
            {row, last_part_q, part_q} <= {first_row, last_part, {PART_BITS{1'b0}}};
            last_zero_row_q <= first_sent_row - 1'b1;
        end
        awaited_q <= frame_loaded || (awaited_q && !word_valid);
        zeroing_q <= begins ? has_zeros : zeroing_q && !ends_zeroing;
        loading_q <= (begins && !has_zeros) || (loading_q && !frame_loaded) || ends_zeroing;
        zeroes_q <= PUNCTURES && can_load && zeroing_q && !ends_zeroing;
        word_ready <= can_load && (begins ? !has_zeros : loading_q && !frame_loaded);

        {written_q, written_part_q} <= {writes, part_q};
        load_llrs <= word_ready ? word_data : 0;
        if (rst) {awaited_q, zeroing_q, loading_q, zeroes_q, word_ready, written_q} <= 6'b100000;
    end

    wire [WORD_BITS:0] written_part = {{WORD_BITS-PART_BITS+1{1'b0}}, written_part_q};
    wire unused = written_part[WORD_BITS];
    assign load = written_q ? table_bank : 0;
    assign load_word = LAST_PART_OF == 0 ? table_word : table_word + written_part[WORD_BITS-1:0];

    reg                   waited_q, wanted_q, due_q;
    reg [PERIOD_BITS-1:0] period_left_q, pauses_left_q;
    wire requests = wanted_q && due_q;
    always @(posedge clk) begin
        waited_q <= word_valid && !word_ready && !awaited_q && !zeroes_q && !is_ahead;
        wanted_q <= !requests && (wanted_q || waited_q);
        period_left_q <= requests ? period : period_left_q - 1'b1;
        due_q <= !requests && (due_q || period_left_q == 1);
        pauses_left_q <= requests ? pauses : pauses_left_q - 1'b1;
        pause <= requests || (pause && pauses_left_q != 1);
        if (rst) {waited_q, wanted_q, due_q, pause} <= 4'b0010;
    end
endmodule
