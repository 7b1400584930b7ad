// Walks through the transposer's matrix column by column, which is the order inside the cores.
//
// Each step serves one packet: a column's items in one band. The outputs describe the step that is due.
// The caller owes `start` before the first step, and the matrix's size steady from then on.
module ldpc_column_walk #(
    parameter integer ITEMS = 3,         // in a packet, and rows in a band
    parameter integer BANDS = 2,         // the most bands
    parameter integer COLUMN_BITS = 3,   // hold the most columns
    parameter integer ADDRESS_BITS = 4,  // at least COLUMN_BITS
    parameter integer ITEM_INDEX_BITS = ITEMS > 1 ? $clog2(ITEMS) : 1,  // derived
    parameter integer BAND_BITS = BANDS > 1 ? $clog2(BANDS) : 1         // derived
) (
    input  wire                       clk,
    input  wire                       start,
    input  wire                       step,
    input  wire [COLUMN_BITS-1:0]     columns,
    input  wire [BAND_BITS-1:0]       last_band,
    output reg  [ADDRESS_BITS-1:0]    address,     // of all the packet's items
    output wire [ITEM_INDEX_BITS-1:0] first_bank,  // of its item 0
    output wire                       is_last
);
    reg  [COLUMN_BITS-1:0] next_column_q;
    wire [BAND_BITS-1:0]   unused_band;
    wire                   is_last_band, unused_is_last_bank;
    assign is_last = is_last_band && next_column_q == columns;

    ldpc_counter #(.MOST(BANDS)) u_band (
        .clk(clk),
        .clear(start),
        .step(step),
        .last(last_band),
        .count(unused_band),
        .is_last(is_last_band)
    );
    ldpc_counter #(.MOST(ITEMS)) u_bank (
        .clk(clk),
        .clear(start),
        .step(step && is_last_band),
        .last(ITEMS[ITEM_INDEX_BITS-1:0] - 1'b1),
        .count(first_bank),
        .is_last(unused_is_last_bank)
    );

    // Masks, where a condition would give these registers a reset of their own.
    wire [ADDRESS_BITS-1:0] next_address = is_last_band
        ? {{ADDRESS_BITS-COLUMN_BITS{1'b0}}, next_column_q} : address + {{ADDRESS_BITS-COLUMN_BITS{1'b0}}, columns};
    always @(posedge clk) begin
        if (start || step) address <= next_address & {ADDRESS_BITS{!start}};
        if (start || (step && is_last_band)) next_column_q <= (next_column_q & {COLUMN_BITS{!start}}) + 1'b1;
    end
endmodule
