// Holds the decided bits, two buffers a slot, and XORs rotated words of them as the step table says.
// The sum of a layer is its part of the syndrome. The sum of a single word at rotation 0 is that word in natural order.
//
//   clock 0                 row_*
//   clock SUM_CLOCKS - 1    `restarts`, if this row is the first of a sum
//   clock SUM_CLOCKS        sum
//   TEST_CLOCKS later       nonzero, of that sum
// slot, buffer and size are steady while a job runs. Per-bank signals are concatenated, bank 0 at the right.
module ldpc_syndrome #(
    parameter integer LANES = 3,           // bits in a word
    parameter integer BANKS = 2,           // words in a row
    parameter integer SIZE_COUNT = 1,      // this and the next: see the shifter
    parameter [32*SIZE_COUNT-1:0] SIZES = 3,
    parameter [0:0] ROTATED = 1,           // 0 if every word is decided at rotation 0
    parameter integer WORDS = 6,           // of a frame in a bank
    parameter integer SLOTS = 2,           // frames that are decoded at once
    parameter integer SHIFTER_CLOCKS = 1,  // the shifter's latency
    parameter integer SUM_CLOCKS = 7,      // the latency that the caller assumes
    parameter integer TEST_CLOCKS = 2,     // likewise
    parameter integer SHIFT_BITS = LANES > 1 ? $clog2(LANES) : 1,           // derived
    parameter integer SIZE_BITS = SIZE_COUNT > 1 ? $clog2(SIZE_COUNT) : 1,  // derived
    parameter integer WORD_BITS = WORDS > 1 ? $clog2(WORDS) : 1,            // derived
    parameter integer SLOT_BITS = SLOTS > 1 ? $clog2(SLOTS) : 1             // derived
) (
    input  wire                        clk,
    input  wire [BANKS-1:0]            decided,
    input  wire [SLOT_BITS-1:0]        decided_slot,
    input  wire                        decided_buffer,
    input  wire [BANKS*WORD_BITS-1:0]  decided_word,
    input  wire [BANKS*SHIFT_BITS-1:0] decided_rotation,
    input  wire [BANKS*LANES-1:0]      decided_bits,
    input  wire [SLOT_BITS-1:0]        slot,
    input  wire                        buffer,
    input  wire [SIZE_BITS-1:0]        size,
    input  wire [BANKS-1:0]            row_used,
    input  wire [BANKS-1:0]            row_lacks,  // lane 0 has no edge
    input  wire [BANKS*WORD_BITS-1:0]  row_word,
    input  wire [BANKS*SHIFT_BITS-1:0] row_rotation,
    input  wire                        restarts,
    output reg  [LANES-1:0]            sum,
    output reg                         nonzero
);
    localparam integer PAGE_BITS = $clog2(2 * SLOTS);
    localparam integer ROTATION_BITS = ROTATED && LANES > 1 ? SHIFT_BITS : 0;
    localparam integer SHIFT_CLOCK = 3;
    localparam integer TERM_CLOCK = SHIFT_CLOCK + 1 + SHIFTER_CLOCKS;
    localparam integer GROUP = 16;  // lanes that one clock ORs together
    localparam integer GROUPS = (LANES + GROUP - 1) / GROUP;
    localparam [LANES-1:0] LANE_0 = 1;

    generate
        if (SUM_CLOCKS != TERM_CLOCK + 2 || TEST_CLOCKS != 2) begin : g_mistimed
            SUM_CLOCKS_and_TEST_CLOCKS_must_be_the_latencies_of_the_syndrome u_stop ();
        end
    endgenerate

    wire [SLOT_BITS:0] write_page = {decided_slot, decided_buffer};
    wire [SLOT_BITS:0] read_page = {slot, buffer};
    wire unused_with_one_slot = write_page[SLOT_BITS] | read_page[SLOT_BITS];

    wire [BANKS*LANES-1:0] terms;
    genvar bank;
    generate
        for (bank = 0; bank < BANKS; bank = bank + 1) begin : g_bank
            // A word is stored with its rotation above it.
            wire [SHIFT_BITS+LANES-1:0]    entry = {decided_rotation[bank*SHIFT_BITS +: SHIFT_BITS], decided_bits[bank*LANES +: LANES]};
            wire [ROTATION_BITS+LANES-1:0] stored;
            wire [SHIFT_BITS-1:0]          present_rotation, shift;
            wire unused_without_rotation = |entry;
            ldpc_ram #(.WIDTH(ROTATION_BITS + LANES), .WORDS(WORDS), .PAGES(2 * SLOTS)) u_decisions (
                .clk(clk),
                .write(decided[bank]),
                .write_page(write_page[PAGE_BITS-1:0]),
                .write_word(decided_word[bank*WORD_BITS +: WORD_BITS]),
                .write_data(entry[ROTATION_BITS+LANES-1:0]),
                .read(1'b1),
                .read_page(read_page[PAGE_BITS-1:0]),
                .read_word(row_word[bank*WORD_BITS +: WORD_BITS]),
                .read_data(stored)
            );
            if (ROTATION_BITS == 0) begin : g_unrotated
                assign present_rotation = 0;
            end else begin : g_rotated
                assign present_rotation = stored[LANES +: SHIFT_BITS];
            end
            ldpc_relative_shift #(.LANES(LANES), .SIZE_COUNT(SIZE_COUNT), .SIZES(SIZES), .CLOCKS(SHIFT_CLOCK)) u_shift (
                .clk(clk),
                .wanted(row_rotation[bank*SHIFT_BITS +: SHIFT_BITS]),
                .size(size),
                .present(present_rotation),
                .shift(shift)
            );

            wire [LANES-1:0] bits, rotated;
            wire             used, lacks;
            ldpc_delay #(.WIDTH(LANES), .CLOCKS(SHIFT_CLOCK)) u_bits (.clk(clk), .clear(1'b0), .in(stored[LANES-1:0]), .out(bits));
            ldpc_delay #(.WIDTH(2), .CLOCKS(TERM_CLOCK)) u_edge (
                .clk(clk),
                .clear(1'b0),
                .in({row_used[bank], row_lacks[bank]}),
                .out({used, lacks})
            );
            ldpc_shifter #(.LANES(LANES), .WIDTH(1), .SIZE_COUNT(SIZE_COUNT), .SIZES(SIZES), .CLOCKS(SHIFTER_CLOCKS)) u_shifter (
                .clk(clk),
                .shift(shift),
                .size(size),
                .in(bits),
                .out(rotated)
            );
            assign terms[bank*LANES +: LANES] = used ? rotated & ~(lacks ? LANE_0 : 0) : 0;
        end
    endgenerate

    wire [SHIFT_BITS-1:0] last_lane;
    ldpc_setting #(.CODES(SIZE_COUNT), .WIDTH(SHIFT_BITS), .VALUES(SIZES - {SIZE_COUNT{32'd1}})) u_last_lane (
        .clk(clk),
        .code(size),
        .value(last_lane)
    );
    wire [LANES-1:0] in_use = ~(~LANE_0 << last_lane);

    reg [LANES-1:0]  joined, joined_q, in_use_q;
    reg [GROUPS-1:0] groups, groups_q;
    integer index;
    always @* begin
        joined = 0;
        for (index = 0; index < BANKS; index = index + 1) joined = joined ^ terms[index*LANES +: LANES];
        groups = 0;
        for (index = 0; index < LANES; index = index + 1)
            groups[index / GROUP] = groups[index / GROUP] || (sum[index] && in_use_q[index]);
    end

    always @(posedge clk) begin
        {joined_q, in_use_q, groups_q} <= {joined, in_use, groups};
        sum <= restarts ? joined_q : sum ^ joined_q;
        nonzero <= |groups_q;
    end
endmodule
