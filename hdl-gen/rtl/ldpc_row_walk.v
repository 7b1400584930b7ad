// Walks through the transposer's matrix row by row, which is the user's order.
//
// A packet holds the next ITEMS items, wherever rows end. Each step serves those of its items that lie in one row, so a
// packet takes one step more for each row that ends inside it. The outputs describe the step that is due.
// The caller owes `start` before the first step, and the matrix's size steady from then on.
module ldpc_row_walk #(
    parameter integer ITEMS = 3,         // in a packet, and rows in a band
    parameter integer BANDS = 2,         // the most bands
    parameter integer COLUMN_BITS = 3,   // hold the most columns plus ITEMS
    parameter integer ADDRESS_BITS = 4,  // at least COLUMN_BITS
    parameter integer ITEM_INDEX_BITS = ITEMS > 1 ? $clog2(ITEMS) : 1,  // derived
    parameter integer BAND_BITS = BANDS > 1 ? $clog2(BANDS) : 1         // derived
) (
    input  wire                       clk,
    input  wire                       start,
    input  wire                       step,
    input  wire [COLUMN_BITS-1:0]     columns,
    input  wire [BAND_BITS-1:0]       last_band,
    input  wire [ITEM_INDEX_BITS-1:0] bank_step,   // (1 - columns) mod ITEMS
    output wire [ADDRESS_BITS-1:0]    address,     // of the packet's item 0, were it in this row; item k is k further
    output reg  [ITEM_INDEX_BITS-1:0] first_bank,  // likewise
    output wire [ITEMS-1:0]           items,       // those that lie in this row
    output reg                        ends_packet,
    output wire                       is_last
);
    localparam [COLUMN_BITS-1:0] PACKET = ITEMS[COLUMN_BITS-1:0];
    localparam [ITEM_INDEX_BITS:0] BANKS = ITEMS[ITEM_INDEX_BITS:0];

    reg [COLUMN_BITS-1:0]  reach_q;     // from the packet's item 0 to the row's end
    reg [ADDRESS_BITS-1:0] band_end_q;  // the address after the band
    reg                    ends_row_q;
    reg [ITEMS-1:0]        waiting_q;   // the items that no earlier row had

    wire [ITEMS-1:0]           beyond = {ITEMS{1'b1}} << reach_q;
    wire [ITEM_INDEX_BITS:0]   next_bank = {1'b0, first_bank} + {1'b0, bank_step};
    wire [ITEM_INDEX_BITS:0]   wrapped_bank = next_bank - BANKS;
    wire [ITEM_INDEX_BITS-1:0] following_bank =
        wrapped_bank[ITEM_INDEX_BITS] ? next_bank[ITEM_INDEX_BITS-1:0] : wrapped_bank[ITEM_INDEX_BITS-1:0];
    wire [ITEM_INDEX_BITS-1:0] unused_row;
    wire [BAND_BITS-1:0]       unused_band;
    wire                       is_last_row, is_last_band;
    wire                       ends_band = ends_row_q && is_last_row;
    wire [COLUMN_BITS-1:0]     next_reach = start || (ends_row_q && ends_packet) ? columns : reach_q + (ends_row_q ? columns : -PACKET);
    assign address = band_end_q - {{ADDRESS_BITS-COLUMN_BITS{1'b0}}, reach_q};
    assign items = waiting_q & ~beyond;
    assign is_last = ends_band && is_last_band;

    ldpc_counter #(.MOST(ITEMS)) u_row (
        .clk(clk),
        .clear(start),
        .step(step && ends_row_q),
        .last(BANKS[ITEM_INDEX_BITS-1:0] - 1'b1),
        .count(unused_row),
        .is_last(is_last_row)
    );
    ldpc_counter #(.MOST(BANDS)) u_band (
        .clk(clk),
        .clear(start),
        .step(step && ends_band),
        .last(last_band),
        .count(unused_band),
        .is_last(is_last_band)
    );

    always @(posedge clk) begin
        if (start || step) {reach_q, ends_row_q, ends_packet} <= {next_reach, next_reach <= PACKET, next_reach >= PACKET};
        // Masks, where a condition would give these registers a reset of their own.
        if (start || step) waiting_q <= beyond | {ITEMS{start || ends_packet}};
        if (start || (step && ends_row_q)) first_bank <= following_bank & {ITEM_INDEX_BITS{!start}};
        if (start || (step && ends_band))
            band_end_q <= (band_end_q & {ADDRESS_BITS{!start}}) + {{ADDRESS_BITS-COLUMN_BITS{1'b0}}, columns};
    end
endmodule
