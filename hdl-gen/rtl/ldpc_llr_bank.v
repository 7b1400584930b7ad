// One bank of ldpc_llr_buffer. In each clock it can add an LLR to a row, with saturation, or clear a row.
// `held_llr` is what the row held before that, three clocks later.
//
// A sum reaches the memory three clocks after its row was read, so the three latest sums are forwarded.
// The caller compares the rows but for their lowest bit, since it can do that for all banks at once.
module ldpc_llr_bank #(
    parameter integer LLR_BITS = 5,  // two's complement
    parameter integer ROWS = 16,     // LLRs held
    parameter integer ROW_BITS = ROWS > 1 ? $clog2(ROWS) : 1  // derived
) (
    input  wire                clk,
    input  wire                valid,
    input  wire [ROW_BITS-1:0] row,
    input  wire [3:1]          is_like,  // bit i: if row[0] is as it was i clocks ago, so is all of `row`
    input  wire [LLR_BITS-1:0] llr,
    input  wire                takes,  // 1 clears the row
    output wire                held_valid,
    output reg  [LLR_BITS-1:0] held_llr
);
    // An access is being read, added and written, in that order.
    reg                reading_q, adding_q, writing_q, reading_takes_q, adding_takes_q;
    reg [ROW_BITS-1:0] reading_row_q, adding_row_q, writing_row_q;
    reg [LLR_BITS-1:0] reading_llr_q, adding_llr_q, sum_q, earlier_sum_q;
    reg [3:1]          follows_q;  // bit i: the access being read has the row of the one i clocks before it
    reg                adds_to_sum_q, adds_to_forwarded_q;
    reg [LLR_BITS-1:0] forwarded_q, stored_q;

    wire [LLR_BITS-1:0] stored;
    ldpc_ram #(.WIDTH(LLR_BITS), .WORDS(ROWS), .PAGES(1)) u_llrs (
        .clk(clk),
        .write(writing_q),
        .write_page(1'b0),
        .write_word(writing_row_q),
        .write_data(sum_q),
        .read(valid),
        .read_page(1'b0),
        .read_word(row),
        .read_data(stored)
    );

    wire [LLR_BITS-1:0] held = adds_to_sum_q ? sum_q : adds_to_forwarded_q ? forwarded_q : stored_q;
    wire [LLR_BITS:0]   wide_sum = {held[LLR_BITS-1], held} + {adding_llr_q[LLR_BITS-1], adding_llr_q};
    wire                is_negative = wide_sum[LLR_BITS];
    wire                overflows = is_negative != wide_sum[LLR_BITS-1];
    wire [LLR_BITS-1:0] sum = overflows ? {is_negative, {LLR_BITS-1{!is_negative}}} : wide_sum[LLR_BITS-1:0];

    always @(posedge clk) begin
        {reading_q, reading_row_q, reading_llr_q, reading_takes_q} <= {valid, row, llr, takes};
        follows_q[1] <= reading_q && is_like[1] && reading_row_q[0] == row[0];
        follows_q[2] <= adding_q && is_like[2] && adding_row_q[0] == row[0];
        follows_q[3] <= writing_q && is_like[3] && writing_row_q[0] == row[0];

        {adding_q, adding_row_q} <= {reading_q, reading_row_q};
        {adding_llr_q, adding_takes_q} <= {reading_llr_q, reading_takes_q};
        stored_q <= stored;
        forwarded_q <= follows_q[2] ? sum_q : earlier_sum_q;
        adds_to_sum_q <= follows_q[1];
        adds_to_forwarded_q <= follows_q[2] || follows_q[3];

        {writing_q, writing_row_q, held_llr} <= {adding_q, adding_row_q, held};
        sum_q <= sum & {LLR_BITS{!adding_takes_q}};
        earlier_sum_q <= sum_q;
    end
    assign held_valid = writing_q;
endmodule
