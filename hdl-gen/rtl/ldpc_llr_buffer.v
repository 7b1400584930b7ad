// The soft buffer of a rate dematcher: an LLR for each position, of which any ITEMS in a row can be reached in a clock.
//
// An access takes the lanes that are set in `lanes`, with lane l at `position` + l. It adds `llrs` to them, and each
// sum saturates. With `takes` it gives them out instead, as `taken_llrs` six clocks later, and leaves zeros.
// Every access sees all earlier ones. The caller owes it zeros to start with, by taking every position once.
module ldpc_llr_buffer #(
    parameter integer ITEMS = 8,        // lanes of an access
    parameter integer LLR_BITS = 5,     // two's complement
    parameter integer POSITIONS = 100,  // LLRs held
    parameter integer TAG_BITS = 1      // of a tag, which comes out with the taken LLRs
) (
    input  wire                      clk,
    input  wire                      rst,
    input  wire [ITEMS-1:0]          lanes,
    input  wire [15:0]               position,
    input  wire [ITEMS*LLR_BITS-1:0] llrs,
    input  wire                      takes,
    input  wire [TAG_BITS-1:0]       tag,
    output wire [ITEMS*LLR_BITS-1:0] taken_llrs,  // zero in the other lanes
    output wire [TAG_BITS-1:0]       taken_tag    // zero for six clocks after a reset
);
    // Position p is in row p / BANKS of bank p mod BANKS.
    localparam integer BANK_BITS = ITEMS > 1 ? $clog2(ITEMS) : 1;
    localparam integer BANKS = 1 << BANK_BITS;
    localparam integer ROWS = (POSITIONS + BANKS - 1) / BANKS;
    localparam integer ROW_BITS = ROWS > 1 ? $clog2(ROWS) : 1;
    localparam integer ITEM_BITS = LLR_BITS + 1;  // an LLR, with its bit of `lanes` on top
    localparam integer BANK_CLOCKS = 3;  // of ldpc_llr_bank
    localparam integer CLOCKS = 2 + BANK_CLOCKS + 1;

    // Bank b gets item (b + amount) mod BANKS.
    function automatic [BANKS*ITEM_BITS-1:0] rotated(input [BANKS*ITEM_BITS-1:0] items, input [BANK_BITS-1:0] amount);
        integer stage;
        begin
            rotated = items;
            for (stage = 0; stage < BANK_BITS; stage = stage + 1)
                if (amount[stage])
                    rotated = rotated >> (ITEM_BITS << stage) | rotated << ITEM_BITS * (BANKS - (1 << stage));
        end
    endfunction

    // Clock 1 registers the access, and clock 2 turns it to the banks.
    reg [BANKS*ITEM_BITS-1:0] items_q, bank_items_q;
    reg [BANK_BITS-1:0]       first_bank_q, to_banks_q;
    reg [ROW_BITS-1:0]        even_row_q, odd_row_q;  // the two rows that an access can touch
    reg                       starts_odd_q, takes_q, banks_take_q;

    localparam [ROW_BITS-1:0] ODD = 1;
    wire [ROW_BITS-1:0] first_row = position[BANK_BITS +: ROW_BITS];
    wire                unused = |position;  // a small buffer needs only the low bits

    integer lane;
    always @(posedge clk) begin
        items_q <= 0;
        for (lane = 0; lane < ITEMS; lane = lane + 1)
            items_q[lane*ITEM_BITS +: ITEM_BITS] <= {lanes[lane] && !rst, llrs[lane*LLR_BITS +: LLR_BITS]};
        {starts_odd_q, first_bank_q} <= position[BANK_BITS:0];
        even_row_q <= (first_row + ODD) & ~ODD;
        odd_row_q <= first_row | ODD;
        to_banks_q <= -position[BANK_BITS-1:0];
        takes_q <= takes;

        bank_items_q <= rotated(items_q, to_banks_q);
        banks_take_q <= takes_q;
    end

    // Bit i: the row is that of i clocks before.
    reg [3:1]            same_even_q, same_odd_q;
    reg [3*ROW_BITS-1:0] even_rows_q, odd_rows_q;  // the latest at the right
    integer age;
    always @(posedge clk) begin
        even_rows_q <= {even_rows_q[2*ROW_BITS-1:0], even_row_q};
        odd_rows_q <= {odd_rows_q[2*ROW_BITS-1:0], odd_row_q};
        for (age = 1; age <= 3; age = age + 1) begin
            same_even_q[age] <= even_rows_q[(age-1)*ROW_BITS +: ROW_BITS] == even_row_q;
            same_odd_q[age] <= odd_rows_q[(age-1)*ROW_BITS +: ROW_BITS] == odd_row_q;
        end
    end

    wire [BANKS*ITEM_BITS-1:0] held_items;
    genvar bank;
    generate
        for (bank = 0; bank < BANKS; bank = bank + 1) begin : g_bank
            reg [ROW_BITS-1:0] bank_row_q;
            always @(posedge clk) bank_row_q <= (bank < first_bank_q) == starts_odd_q ? even_row_q : odd_row_q;

            ldpc_llr_bank #(.LLR_BITS(LLR_BITS), .ROWS(ROWS)) u_bank (
                .clk(clk),
                .valid(bank_items_q[bank*ITEM_BITS+LLR_BITS]),
                .row(bank_row_q),
                .is_like(bank_row_q[0] ? same_odd_q : same_even_q),
                .llr(bank_items_q[bank*ITEM_BITS +: LLR_BITS]),
                .takes(banks_take_q),
                .held_valid(held_items[bank*ITEM_BITS+LLR_BITS]),
                .held_llr(held_items[bank*ITEM_BITS +: LLR_BITS])
            );
        end
    endgenerate

    // The last clock turns what the banks held back to the lanes.
    wire [BANK_BITS-1:0] from_banks;
    ldpc_pipeline #(.WIDTH(BANK_BITS), .CLOCKS(1 + BANK_CLOCKS)) u_from_banks (
        .clk(clk),
        .clear(1'b0),
        .enable(1'b1),
        .in(first_bank_q),
        .out(from_banks)
    );
    ldpc_pipeline #(.WIDTH(TAG_BITS), .CLOCKS(CLOCKS)) u_tag (
        .clk(clk),
        .clear(rst),
        .enable(1'b1),
        .in(tag),
        .out(taken_tag)
    );

    reg [BANKS*ITEM_BITS-1:0] taken_items_q;
    always @(posedge clk) taken_items_q <= rotated(held_items, from_banks);
    wire unused_banks = |taken_items_q;  // there may be more banks than lanes

    genvar taken;
    generate
        for (taken = 0; taken < ITEMS; taken = taken + 1) begin : g_taken
            wire [LLR_BITS:0] item = taken_items_q[taken*ITEM_BITS +: ITEM_BITS];
            assign taken_llrs[taken*LLR_BITS +: LLR_BITS] = item[LLR_BITS] ? item[LLR_BITS-1:0] : 0;
        end
    endgenerate
endmodule
