// One bank of block columns: their posteriors and check messages, and both halves of the edge arithmetic.
// It reads one word and writes one back in every clock. In between, a queue holds each edge until its layer's summary is known.
//
//   clock 0               read, read_*
//   clock TO_CHECK_CLOCKS indices and signs, for the check nodes
// and for the write-back:
//   clock -2              pop, for a step; a clock earlier with HOLDS_IN_BLOCK
//   clock -1              this_edge; next_used, if there is a step and the check nodes counted its edges
//   clock 0               the summary; step_* of that step, or else `loads`, with load_page
//   clock 1               load, load_word and load_llrs, which must be zero after a step
//   clock DECIDED_CLOCKS  decided_*: the signs of the word that is written. A read two clocks earlier is the last to miss it.
module ldpc_bank #(
    parameter integer LANES = 3,            // edges in a word
    parameter integer SIZE_COUNT = 1,       // this and the next: see the shifter; with ADDS_CHANGES, size 0 is LANES
    parameter [32*SIZE_COUNT-1:0] SIZES = 3,
    parameter integer LLR_BITS = 5,         // two's complement
    parameter integer POSTERIOR_BITS = 7,   // two's complement
    parameter integer INDEX_BITS = 4,       // of a check message, without its sign
    parameter integer RAISED = 1,           // this and the next: see the levels
    parameter [32*RAISED-1:0] RAISED_LEVELS = 23,
    parameter integer FREEZE = 40,          // the threshold at which a posterior freezes
    parameter integer SCALE = 16,           // in sixteenths
    parameter integer OFFSET = 1,           // in LSBs
    parameter [0:0] ADDS_CHANGES = 0,       // 1: summed posteriors; 0: rotated ones
    parameter [0:0] READS_STALE = 0,        // 1: reads do not wait for the writes under way
    parameter integer SPACING = 4,          // see the summed posteriors
    parameter integer WORDS = 6,            // posterior words of a frame
    parameter integer PAGES = 4,            // frames that have posteriors
    parameter integer CHECK_WORDS = 12,     // words of check messages of a frame
    parameter integer SUMMARY_WORDS = 0,    // see the check messages
    parameter integer SLOTS = 2,            // frames that have check messages
    parameter integer EDGE_BITS = 2,        // of an edge's number within its layer
    parameter integer HELD_STEPS = 16,      // the depth of the queue: a power of two
    parameter [0:0] HOLDS_IN_BLOCK = 0,     // 1 keeps that queue in block RAM
    parameter integer SHIFTER_CLOCKS = 1,   // a shifter's latency
    parameter integer TO_CHECK_CLOCKS = 8,  // the latency that the caller assumes
    parameter integer DECIDED_CLOCKS = 3,   // likewise
    parameter integer SHIFT_BITS = LANES > 1 ? $clog2(LANES) : 1,  // derived
    parameter integer SHIFTER_STAGES = SHIFT_BITS,                 // see the rotated posteriors
    parameter integer SIZE_BITS = SIZE_COUNT > 1 ? $clog2(SIZE_COUNT) : 1,                // derived
    parameter integer WORD_BITS = WORDS > 1 ? $clog2(WORDS) : 1,                          // derived
    parameter integer PAGE_BITS = $clog2(PAGES),                                          // derived
    parameter integer CHECK_WORD_BITS = CHECK_WORDS > 1 ? $clog2(CHECK_WORDS) : 1,        // derived
    parameter integer SUMMARY_WORD_BITS = SUMMARY_WORDS > 1 ? $clog2(SUMMARY_WORDS) : 1,  // derived
    parameter integer SLOT_BITS = SLOTS > 1 ? $clog2(SLOTS) : 1                           // derived
) (
    input  wire                         clk,
    input  wire                         rst,
    input  wire                         read,
    input  wire [PAGE_BITS-1:0]         read_page,
    input  wire [WORD_BITS-1:0]         read_word,
    input  wire [SHIFT_BITS-1:0]        read_rotation,
    input  wire [SIZE_BITS-1:0]         read_size,
    input  wire [SLOT_BITS-1:0]         read_slot,
    input  wire [CHECK_WORD_BITS-1:0]   read_check_word,
    input  wire [SUMMARY_WORD_BITS-1:0] read_summary_word,
    input  wire [EDGE_BITS-1:0]         read_edge,
    input  wire                         read_used,     // the check nodes count these edges
    input  wire                         read_lacks,    // but not that of lane 0
    input  wire                         read_forgets,  // the old check messages are zero
    output wire [LANES*INDEX_BITS-1:0]  indices,
    output wire [LANES-1:0]             signs,
    input  wire                         pop,
    input  wire [EDGE_BITS-1:0]         this_edge,
    input  wire                         next_used,
    input  wire [LANES*INDEX_BITS-1:0]  min1, min2,
    input  wire [LANES*EDGE_BITS-1:0]   min_edge,
    input  wire [LANES-1:0]             sign,
    input  wire                         step_writes,
    input  wire                         step_writes_summary,
    input  wire                         step_lacks,
    input  wire [PAGE_BITS-1:0]         step_page,
    input  wire [WORD_BITS-1:0]         step_word,
    input  wire [SHIFT_BITS-1:0]        step_rotation,
    input  wire [SIZE_BITS-1:0]         step_size,
    input  wire [SLOT_BITS-1:0]         step_slot,
    input  wire [CHECK_WORD_BITS-1:0]   step_check_word,
    input  wire [SUMMARY_WORD_BITS-1:0] step_summary_word,
    input  wire                         loads,
    input  wire [PAGE_BITS-1:0]         load_page,
    input  wire                         load,
    input  wire [WORD_BITS-1:0]         load_word,
    input  wire [LANES*LLR_BITS-1:0]    load_llrs,
    output wire                         decided,
    output wire [WORD_BITS-1:0]         decided_word,
    output wire [SHIFT_BITS-1:0]        decided_rotation,
    output reg  [LANES-1:0]             decided_bits
);
    localparam integer P = POSTERIOR_BITS;
    localparam integer M = INDEX_BITS;
    localparam integer VALUE_BITS = $clog2(RAISED_LEVELS[32*RAISED-1 -: 32] + 1) + 1;
    localparam [LANES-1:0] LANE_0 = 1;

    // Each module below stops elaboration unless it has the latency that it is given here.
    localparam integer HALF_EDGE_CLOCKS = 3;
    localparam integer POSTERIORS_CLOCK = TO_CHECK_CLOCKS - HALF_EDGE_CLOCKS;
    localparam integer EXTRINSICS_CLOCK = TO_CHECK_CLOCKS - 1;

    // Reading.
    wire [LANES*P-1:0]          posteriors, extrinsics;
    wire [LANES*(M+1)-1:0]      old_check_messages, new_check_messages;
    wire [LANES*VALUE_BITS-1:0] old_values;
    wire                        push, uses, lacks;
    wire [LANES-1:0]            in_use;
    ldpc_delay #(.WIDTH(1), .CLOCKS(EXTRINSICS_CLOCK - 1)) u_push (.clk(clk), .clear(rst), .in(read), .out(push));
    ldpc_delay #(.WIDTH(1), .CLOCKS(EXTRINSICS_CLOCK - 1)) u_uses (.clk(clk), .clear(1'b0), .in(read_used), .out(uses));
    ldpc_delay #(.WIDTH(1), .CLOCKS(EXTRINSICS_CLOCK)) u_lacks (.clk(clk), .clear(1'b0), .in(read_lacks), .out(lacks));
    ldpc_fanout #(.LANES(LANES), .WIDTH(1)) u_in_use (.clk(clk), .in(push && uses), .out(in_use));

    ldpc_to_check #(
        .LANES(LANES), .POSTERIOR_BITS(P), .INDEX_BITS(M), .RAISED(RAISED), .RAISED_LEVELS(RAISED_LEVELS),
        .VALUE_BITS(VALUE_BITS), .FREEZE(FREEZE), .SCALE(SCALE), .OFFSET(OFFSET), .CLOCKS(HALF_EDGE_CLOCKS)
    ) u_to_check (
        .clk(clk),
        .posteriors(posteriors),
        .old_check_messages(old_check_messages),
        .old_values(old_values),
        .extrinsics(extrinsics),
        .used(in_use & ~(LANE_0 & {LANES{lacks}})),
        .indices(indices),
        .signs(signs)
    );

    // Writing back. A base is what the new check message is added to.
    reg                       writes_q, loads_q;
    reg [PAGE_BITS-1:0]       page_q;
    reg [WORD_BITS-1:0]       word_q;
    reg [SHIFT_BITS-1:0]      rotation_q;
    reg [CHECK_WORD_BITS-1:0] check_word_q;
    always @(posedge clk) begin
        {writes_q, loads_q, word_q, check_word_q} <= {step_writes, loads, step_word, step_check_word};
        page_q <= loads ? load_page : step_page;
        rotation_q <= loads ? 0 : step_rotation;
    end

    wire [WORD_BITS-1:0] write_word = loads_q ? load_word : word_q;
    wire [LANES*P-1:0]   bases, sums, written_posteriors;
    wire [LANES-1:0]     held_signs, frozen, idle;
    wire [LANES-1:0]     no_edge = idle | (step_lacks ? LANE_0 : 0);
    wire                 written, was_load;
    ldpc_fanout #(.LANES(LANES), .WIDTH(1)) u_idle (.clk(clk), .in(!next_used), .out(idle));

    ldpc_answer #(.LANES(LANES), .INDEX_BITS(M), .EDGE_BITS(EDGE_BITS)) u_answer (
        .clk(clk),
        .this_edge(this_edge),
        .min1(min1),
        .min2(min2),
        .min_edge(min_edge),
        .signs(sign ^ held_signs),
        .forget(no_edge | frozen),
        .check_messages(new_check_messages)
    );
    ldpc_check_messages #(
        .LANES(LANES), .INDEX_BITS(M), .EDGE_BITS(EDGE_BITS), .WORDS(CHECK_WORDS), .SUMMARY_WORDS(SUMMARY_WORDS),
        .SLOTS(SLOTS), .CLOCKS(POSTERIORS_CLOCK)
    ) u_check_messages (
        .clk(clk),
        .read_slot(read_slot),
        .read_word(read_check_word),
        .read_summary_word(read_summary_word),
        .read_edge(read_edge),
        .read_forgets(read_forgets),
        .read_lacks(read_lacks),
        .old_check_messages(old_check_messages),
        .write_slot(step_slot),
        .write_summary(step_writes_summary),
        .write_summary_word(step_summary_word),
        .min1(min1),
        .min2(min2),
        .min_edge(min_edge),
        .write(writes_q),
        .write_word(check_word_q),
        .new_check_messages(new_check_messages)
    );
    ldpc_from_check #(
        .LANES(LANES), .LLR_BITS(LLR_BITS), .POSTERIOR_BITS(P), .INDEX_BITS(M), .RAISED(RAISED),
        .RAISED_LEVELS(RAISED_LEVELS), .VALUE_BITS(VALUE_BITS), .CLOCKS(HALF_EDGE_CLOCKS)
    ) u_from_check (
        .clk(clk),
        .bases(bases),
        .loads(loads),
        .check_messages(new_check_messages),
        .llrs(load_llrs),
        .sums(sums)
    );

    genvar lane;
    generate
        if (ADDS_CHANGES) begin : g_changes
            // The base is minus the old check message, so that the sum is the change. The posteriors see to freezing.
            localparam integer V = VALUE_BITS;
            wire [LANES*V-1:0] negated, held;
            wire [LANES-1:0]   old_signs, extrinsic_signs;
            for (lane = 0; lane < LANES; lane = lane + 1) begin : g_lane
                assign old_signs[lane] = old_values[lane*V + V-1];
                assign extrinsic_signs[lane] = extrinsics[lane*P + P-1];
                assign bases[lane*P +: P] = {{P-V{held[lane*V + V-1]}}, held[lane*V +: V]};
            end
            assign frozen = 0;
            assign decided_rotation = 0;

            ldpc_adders #(.LANES(LANES), .TOTAL_BITS(V), .TERM_BITS(V), .SUBTRACT(1)) u_negated (
                .clk(clk),
                .values({LANES*V{1'b0}}),
                .terms(old_values),
                .carries(old_signs),
                .results(negated)
            );
            ldpc_wide_queue #(.WIDTH(LANES * (V + 1)), .DEPTH(HELD_STEPS), .BLOCK(HOLDS_IN_BLOCK)) u_held (
                .clk(clk),
                .rst(rst),
                .push(push),
                .in_data({extrinsic_signs, negated}),
                .pop(pop),
                .out_data({held_signs, held})
            );

            reg [SIZE_BITS-1:0] size_q;
            always @(posedge clk) size_q <= loads ? 0 : step_size;  // size 0 passes every lane
            ldpc_summed_posteriors #(
                .LANES(LANES), .SIZE_COUNT(SIZE_COUNT), .SIZES(SIZES), .POSTERIOR_BITS(P), .FREEZE(FREEZE),
                .WORDS(WORDS), .PAGES(PAGES), .READS_OLD(READS_STALE), .SHIFTER_CLOCKS(SHIFTER_CLOCKS),
                .READ_CLOCKS(POSTERIORS_CLOCK), .WRITE_CLOCKS(DECIDED_CLOCKS - 1), .SPACING(SPACING)
            ) u_posteriors (
                .clk(clk),
                .rst(rst),
                .read_page(read_page),
                .read_word(read_word),
                .read_rotation(read_rotation),
                .read_size(read_size),
                .read_posteriors(posteriors),
                .write(writes_q || load),
                .replaces(loads_q),
                .write_page(page_q),
                .write_word(write_word),
                .write_rotation(rotation_q),
                .write_size(size_q),
                .write_changes(sums),
                .written(written),
                .written_word(decided_word),
                .written_posteriors(written_posteriors)
            );
        end else begin : g_rotated
            // The base is the extrinsic value, so that the sum is the new posterior.
            wire unused = |{old_values, step_size};
            for (lane = 0; lane < LANES; lane = lane + 1) begin : g_lane
                assign held_signs[lane] = bases[lane*P + P-1];
            end
            ldpc_wide_queue #(.WIDTH(LANES * P), .DEPTH(HELD_STEPS), .BLOCK(HOLDS_IN_BLOCK)) u_held (
                .clk(clk),
                .rst(rst),
                .push(push),
                .in_data(extrinsics),
                .pop(pop),
                .out_data(bases)
            );
            ldpc_frozen #(.LANES(LANES), .POSTERIOR_BITS(P), .FREEZE(FREEZE)) u_frozen (.posteriors(bases), .frozen(frozen));
            ldpc_rotated_posteriors #(
                .LANES(LANES), .SIZE_COUNT(SIZE_COUNT), .SIZES(SIZES), .POSTERIOR_BITS(P), .WORDS(WORDS), .PAGES(PAGES),
                .SHIFTER_STAGES(SHIFTER_STAGES), .SHIFTER_CLOCKS(SHIFTER_CLOCKS),
                .READ_CLOCKS(POSTERIORS_CLOCK), .WRITE_CLOCKS(DECIDED_CLOCKS - 1)
            ) u_posteriors (
                .clk(clk),
                .read_page(read_page),
                .read_word(read_word),
                .read_rotation(read_rotation),
                .read_size(read_size),
                .read_posteriors(posteriors),
                .write(writes_q || load),
                .write_page(page_q),
                .write_word(write_word),
                .write_rotation(rotation_q),
                .write_posteriors(sums),
                .written(written),
                .written_word(decided_word),
                .written_rotation(decided_rotation),
                .written_posteriors(written_posteriors)
            );
        end
    endgenerate

    ldpc_delay #(.WIDTH(1), .CLOCKS(DECIDED_CLOCKS - 1)) u_was_load (.clk(clk), .clear(1'b0), .in(loads_q), .out(was_load));
    assign decided = written && !was_load;

    integer decided_lane;
    always @*
        for (decided_lane = 0; decided_lane < LANES; decided_lane = decided_lane + 1)
            decided_bits[decided_lane] = written_posteriors[decided_lane*P + P-1];
endmodule
