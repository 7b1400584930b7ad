// The layered min-sum pipeline: the banks, the check nodes that join them, and the write-back.
//
// A step reads one word in each bank. Once a layer's last step has been read, its steps can be released, oldest first
// and one a clock, and each is then written back. A clock without a write-back can load a word of LLRs instead.
//
//   clock 0                step_valid, step_*
//   clock 1 at the least   `releases`, for the first step of a layer whose last step came at clock 0
//   LOOP_CLOCKS later      the first step that reads what was written. `lands` comes two clocks before.
// With LAG, reads do not wait: each step is released in the clock of the step LAG - 1 after it, and the reads are held
// back so that they meet those writes. A step then sees exactly the writes of the steps LAG or more before it, stalls or not.
//
// The caller owes room: no more than OPEN_STEPS steps that are not yet released, and unless QUEUED_LAYERS has room for more
// summaries, no last step before the previous layer's last release. Per-bank signals are concatenated, bank 0 at the right.
module ldpc_datapath #(
    parameter integer LANES = 3,             // checks in a layer
    parameter integer BANKS = 2,             // edges of a check in a step
    parameter integer SIZE_COUNT = 1,        // this and the next: see the shifter
    parameter [32*SIZE_COUNT-1:0] SIZES = 3,
    parameter integer LLR_BITS = 5,          // two's complement
    parameter integer POSTERIOR_BITS = 7,    // two's complement
    parameter integer INDEX_BITS = 4,        // of a check message, without its sign
    parameter integer RAISED = 1,            // this and the next: see the levels
    parameter [32*RAISED-1:0] RAISED_LEVELS = 23,
    parameter integer FREEZE = 40,           // the threshold at which a posterior freezes
    parameter integer SCALE = 16,            // in sixteenths
    parameter integer OFFSET = 1,            // in LSBs
    parameter [0:0] ADJUSTED = 0,            // this and the next two: see the check nodes
    parameter integer CORRECTION_COUNT = 1,
    parameter [32*CORRECTION_COUNT-1:0] CORRECTIONS = 0,
    parameter [0:0] ADDS_CHANGES = 0,        // this and the next: see the bank
    parameter integer SPACING = 4,
    parameter integer LAG = 0,               // see above; 0 if reads wait. It needs ADDS_CHANGES and QUEUED_LAYERS.
    parameter integer WORDS = 6,             // posterior words of a frame in a bank
    parameter integer PAGES = 4,             // frames that have posteriors
    parameter integer CHECK_WORDS = 12,      // words of check messages of a frame in a bank
    parameter integer SUMMARY_WORDS = 0,     // see the check messages
    parameter integer SLOTS = 2,             // frames that have check messages
    parameter integer LAYER_STEPS = 4,       // of the longest layer
    parameter integer OPEN_STEPS = 5,        // see above
    parameter integer HELD_STEPS = 8,        // the depth of each bank's queue: a power of two
    parameter [0:0] HOLDS_IN_BLOCK = 0,      // 1 keeps that queue in block RAM
    parameter integer QUEUED_LAYERS = 1,     // summaries that can wait for their write-back: a power of two
    parameter integer SHIFTER_CLOCKS = 1,    // a shifter's latency
    parameter integer LOOP_CLOCKS = 12,      // the latency that the schedule assumes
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
    input  wire                         step_valid,
    input  wire                         step_filler,      // it belongs to no frame, and only moves the others on
    input  wire                         step_last,        // of its layer; never a filler
    input  wire                         step_opens,       // it is in its frame's first iteration
    input  wire                         step_submits,     // its layer completes a job's decisions
    input  wire                         step_buffer,      // which of the slot's two decision buffers it fills
    input  wire [SLOT_BITS-1:0]         step_slot,
    input  wire [PAGE_BITS-1:0]         step_page,
    input  wire [SIZE_BITS-1:0]         step_size,
    input  wire [CHECK_WORD_BITS-1:0]   step_check_word,
    input  wire [SUMMARY_WORD_BITS-1:0] step_old_summary_word,
    input  wire [SUMMARY_WORD_BITS-1:0] step_new_summary_word,
    input  wire [BANKS*WORD_BITS-1:0]   step_word,
    input  wire [BANKS*SHIFT_BITS-1:0]  step_rotation,
    input  wire [BANKS-1:0]             step_used,        // this and the next two: see the bank
    input  wire [BANKS-1:0]             step_lacks,
    input  wire [BANKS-1:0]             step_forgets,
    input  wire [BANKS-1:0]             step_writes,
    input  wire                         releases,
    output wire                         lands,
    // A frame's result is known. Its steps that are under way write nothing more, so its page can be loaded again.
    input  wire                         finishes,
    input  wire [PAGE_BITS-1:0]         finished_page,
    // Loading: `can_load` at clock 0, load_page at clock 1, and the rest at clock 2.
    output reg                          can_load,
    input  wire [PAGE_BITS-1:0]         load_page,
    input  wire [BANKS-1:0]             load,
    input  wire [WORD_BITS-1:0]         load_word,
    input  wire [LANES*LLR_BITS-1:0]    load_llrs,
    // The signs of every word written back.
    output wire [BANKS-1:0]             decided,
    output wire [SLOT_BITS-1:0]         decided_slot,
    output wire                         decided_buffer,
    output wire [BANKS*WORD_BITS-1:0]   decided_word,
    output wire [BANKS*SHIFT_BITS-1:0]  decided_rotation,
    output wire [BANKS*LANES-1:0]       decided_bits,
    output wire                         job_written       // pulse: with the last write of a submitting layer
);
    localparam integer STEP_BITS = LAYER_STEPS > 1 ? $clog2(LAYER_STEPS) : 1;
    localparam integer EDGE_BITS = $clog2(BANKS) + STEP_BITS;
    localparam integer ALL_INDICES = LANES * INDEX_BITS;

    // Each module below stops elaboration unless it has the latency that it is given here.
    localparam integer TO_CHECK_CLOCKS = 7 + SHIFTER_CLOCKS;
    localparam integer CHECK_NODE_CLOCKS = $clog2(BANKS) + (ADJUSTED ? 2 : 1);
    localparam integer DECIDED_CLOCKS = ADDS_CHANGES ? 4 + SHIFTER_CLOCKS : 3;
    // From a layer's last read to its running summary, and to the first clock in which the write-back can have it.
    localparam integer RUNNING_CLOCK = TO_CHECK_CLOCKS + CHECK_NODE_CLOCKS;
    localparam integer SUMMARY_CLOCK = RUNNING_CLOCK + (QUEUED_LAYERS == 1 ? 1 : 2);
    // From the fetch of a step's ticket to its clock 0 in the banks' write-back.
    localparam integer TICKET_CLOCKS = 3;
    localparam integer READ_DELAY = LAG == 0 ? 0 : TICKET_CLOCKS + DECIDED_CLOCKS - 2;
    localparam integer RELEASE_DELAY = LAG == 0 ? SUMMARY_CLOCK - 1 - TICKET_CLOCKS : 0;
    localparam integer HELD_CLOCKS = LAG == 0 ? SUMMARY_CLOCK - TO_CHECK_CLOCKS : 0;
    localparam integer TICKETS = 1 << $clog2(OPEN_STEPS + RELEASE_DELAY + 1);

    generate
        if (LOOP_CLOCKS != SUMMARY_CLOCK + DECIDED_CLOCKS - 2) begin : g_mistimed
            LOOP_CLOCKS_must_be_the_latency_of_the_datapath u_stop ();
        end
        if (LAG != 0 && (LAG < LAYER_STEPS + LOOP_CLOCKS || OPEN_STEPS != LAG - 1)) begin : g_short_lag
            LAG_must_cover_the_longest_layer_and_the_loop u_stop ();
        end
        if (HELD_STEPS < OPEN_STEPS + HELD_CLOCKS || OPEN_STEPS < LAYER_STEPS) begin : g_shallow
            HELD_STEPS_must_hold_the_open_steps_and_those_a_whole_layer u_stop ();
        end
    endgenerate

    // A ticket is what the write-back needs to know of a step.
    localparam integer FILLER_AT       = 0;
    localparam integer LAST_AT         = FILLER_AT + 1;
    localparam integer OPENS_AT        = LAST_AT + 1;
    localparam integer SUBMITS_AT      = OPENS_AT + 1;
    localparam integer BUFFER_AT       = SUBMITS_AT + 1;
    localparam integer SLOT_AT         = BUFFER_AT + 1;
    localparam integer PAGE_AT         = SLOT_AT + SLOT_BITS;
    localparam integer CHECK_WORD_AT   = PAGE_AT + PAGE_BITS;
    localparam integer WORD_AT         = CHECK_WORD_AT + CHECK_WORD_BITS;
    localparam integer ROTATION_AT     = WORD_AT + BANKS * WORD_BITS;
    localparam integer USED_AT         = ROTATION_AT + BANKS * SHIFT_BITS;
    localparam integer WRITES_AT       = USED_AT + BANKS;
    localparam integer LACKS_AT        = WRITES_AT + BANKS;
    localparam integer SUMMARY_WORD_AT = LACKS_AT + BANKS;
    localparam integer SIZE_AT         = SUMMARY_WORD_AT + SUMMARY_WORD_BITS;
    localparam integer TICKET_BITS     = SIZE_AT + SIZE_BITS;

    wire [TICKET_BITS-1:0] step;
    assign step[FILLER_AT]                            = step_filler;
    assign step[LAST_AT]                              = step_last;
    assign step[OPENS_AT]                             = step_opens;
    assign step[SUBMITS_AT]                           = step_submits;
    assign step[BUFFER_AT]                            = step_buffer;
    assign step[SLOT_AT +: SLOT_BITS]                 = step_slot;
    assign step[PAGE_AT +: PAGE_BITS]                 = step_page;
    assign step[CHECK_WORD_AT +: CHECK_WORD_BITS]     = step_check_word;
    assign step[WORD_AT +: BANKS*WORD_BITS]           = step_word;
    assign step[ROTATION_AT +: BANKS*SHIFT_BITS]      = step_rotation;
    assign step[USED_AT +: BANKS]                     = step_used;
    assign step[WRITES_AT +: BANKS]                   = step_writes;
    assign step[LACKS_AT +: BANKS]                    = step_lacks;
    assign step[SUMMARY_WORD_AT +: SUMMARY_WORD_BITS] = step_new_summary_word;
    assign step[SIZE_AT +: SIZE_BITS]                 = step_size;

    // Reading.
    wire                         reads;
    wire [TICKET_BITS-1:0]       read;
    wire [BANKS-1:0]             read_forgets;
    wire [SUMMARY_WORD_BITS-1:0] read_summary_word;
    ldpc_delay #(.WIDTH(1), .CLOCKS(READ_DELAY)) u_reads (.clk(clk), .clear(rst), .in(step_valid), .out(reads));
    ldpc_delay #(.WIDTH(TICKET_BITS + BANKS + SUMMARY_WORD_BITS), .CLOCKS(READ_DELAY)) u_read (
        .clk(clk),
        .clear(1'b0),
        .in({step, step_forgets, step_old_summary_word}),
        .out({read, read_forgets, read_summary_word})
    );

    // Both sides number the steps of a layer, from 0.
    reg [STEP_BITS-1:0] read_number_q, write_number_q;
    reg                 read_first_q, write_first_q;
    wire                node_first, completes;
    wire [STEP_BITS-1:0] node_number;
    ldpc_delay #(.WIDTH(1 + STEP_BITS), .CLOCKS(TO_CHECK_CLOCKS - 1)) u_node_step (
        .clk(clk),
        .clear(1'b0),
        .in({read_first_q, read_number_q}),
        .out({node_first, node_number})
    );
    ldpc_delay #(.WIDTH(1), .CLOCKS(RUNNING_CLOCK - 1)) u_completes (
        .clk(clk),
        .clear(rst),
        .in(reads && read[LAST_AT]),
        .out(completes)
    );

    wire [BANKS*ALL_INDICES-1:0] indices;
    wire [BANKS*LANES-1:0]       signs;
    wire [ALL_INDICES-1:0]       running_min1, running_min2, min1, min2;
    wire [LANES*EDGE_BITS-1:0]   running_edge, min_edge;
    wire [LANES-1:0]             running_sign, sign;
    ldpc_check_nodes #(
        .LANES(LANES), .BANKS(BANKS), .INDEX_BITS(INDEX_BITS), .STEP_BITS(STEP_BITS), .ADJUSTED(ADJUSTED),
        .CORRECTION_COUNT(CORRECTION_COUNT), .CORRECTIONS(CORRECTIONS), .CLOCKS(CHECK_NODE_CLOCKS)
    ) u_check_nodes (
        .clk(clk),
        .first(LAYER_STEPS == 1 || node_first),
        .step_number(LAYER_STEPS == 1 ? {STEP_BITS{1'b0}} : node_number),
        .indices(indices),
        .signs(signs),
        .min1(running_min1),
        .min2(running_min2),
        .min_edge(running_edge),
        .sign(running_sign)
    );

    // The write-back: a ticket is fetched, then popped with its edges, then timed, and then written.
    reg  [$clog2(TICKETS)-1:0] next_ticket_q, oldest_ticket_q;
    wire                       fetches;
    wire [TICKET_BITS-1:0]     popped;
    reg  [TICKET_BITS-1:0]     timed_q, write_q;
    reg                        pops_q, timed_first_q, writes_summary_q, loads_q, submits_q;
    reg  [STEP_BITS-1:0]       timed_number_q;
    reg  [BANKS-1:0]           writes_q;
    reg  [PAGES-1:0]           decoding_q;  // the pages whose frames have begun, and have no result yet
    ldpc_delay #(.WIDTH(1), .CLOCKS(RELEASE_DELAY)) u_fetches (.clk(clk), .clear(rst), .in(releases), .out(fetches));
    ldpc_ram #(.WIDTH(TICKET_BITS), .WORDS(TICKETS), .PAGES(1)) u_entries (
        .clk(clk),
        .write(reads),
        .write_page(1'b0),
        .write_word(next_ticket_q),
        .write_data(read),
        .read(1'b1),
        .read_page(1'b0),
        .read_word(oldest_ticket_q),
        .read_data(popped)
    );

    wire                 pops_frame = pops_q && (LAG == 0 || !popped[FILLER_AT]);
    wire [PAGE_BITS-1:0] timed_page = timed_q[PAGE_AT +: PAGE_BITS];
    wire                 opens = !can_load && timed_q[OPENS_AT];
    integer page;
    always @(posedge clk) begin
        if (reads) next_ticket_q <= next_ticket_q + 1'b1;
        if (reads && !read[FILLER_AT]) begin
            read_first_q <= read[LAST_AT];
            read_number_q <= read[LAST_AT] ? 0 : read_number_q + 1'b1;
        end

        if (fetches) oldest_ticket_q <= oldest_ticket_q + 1'b1;
        pops_q <= fetches;
        if (pops_frame) begin
            write_first_q <= popped[LAST_AT];
            write_number_q <= popped[LAST_AT] ? 0 : write_number_q + 1'b1;
        end
        {timed_q, timed_first_q, timed_number_q} <= {popped, write_first_q, write_number_q};
        can_load <= !pops_frame;

        {write_q, loads_q} <= {timed_q, can_load};
        writes_q <= timed_q[WRITES_AT +: BANKS] & {BANKS{opens || (!can_load && decoding_q[timed_page])}};
        writes_summary_q <= !can_load && timed_first_q;
        submits_q <= !can_load && timed_q[LAST_AT] && timed_q[SUBMITS_AT];
        for (page = 0; page < PAGES; page = page + 1)
            decoding_q[page] <= (decoding_q[page] || (opens && timed_page == page[PAGE_BITS-1:0]))
                && !(finishes && finished_page == page[PAGE_BITS-1:0]);

        if (rst) begin
            {next_ticket_q, oldest_ticket_q, read_number_q, write_number_q} <= 0;
            {read_first_q, write_first_q, can_load} <= 3'b111;
            {pops_q, submits_q, writes_q} <= 0;
        end
    end

    generate
        if (QUEUED_LAYERS == 1) begin : g_one_summary
            wire [LANES-1:0]           complete;
            reg  [ALL_INDICES-1:0]     min1_q, min2_q;
            reg  [LANES*EDGE_BITS-1:0] min_edge_q;
            reg  [LANES-1:0]           sign_q;
            ldpc_fanout #(.LANES(LANES), .WIDTH(1)) u_complete (.clk(clk), .in(completes), .out(complete));

            integer lane;
            always @(posedge clk)
                for (lane = 0; lane < LANES; lane = lane + 1)
                    if (complete[lane]) begin
                        min1_q[lane*INDEX_BITS +: INDEX_BITS] <= running_min1[lane*INDEX_BITS +: INDEX_BITS];
                        min2_q[lane*INDEX_BITS +: INDEX_BITS] <= running_min2[lane*INDEX_BITS +: INDEX_BITS];
                        min_edge_q[lane*EDGE_BITS +: EDGE_BITS] <= running_edge[lane*EDGE_BITS +: EDGE_BITS];
                        sign_q[lane] <= running_sign[lane];
                    end
            assign {min1, min2, min_edge, sign} = {min1_q, min2_q, min_edge_q, sign_q};
        end else begin : g_queued_summaries
            ldpc_wide_queue #(.WIDTH(LANES * (2 * INDEX_BITS + EDGE_BITS + 1)), .DEPTH(QUEUED_LAYERS)) u_summaries (
                .clk(clk),
                .rst(rst),
                .push(completes),
                .in_data({running_min1, running_min2, running_edge, running_sign}),
                .pop(pops_q && popped[LAST_AT]),
                .out_data({min1, min2, min_edge, sign})
            );
        end
    endgenerate

    ldpc_delay #(.WIDTH(1), .CLOCKS(DECIDED_CLOCKS - 1)) u_lands (.clk(clk), .clear(rst), .in(pops_q), .out(lands));
    ldpc_delay #(.WIDTH(1), .CLOCKS(DECIDED_CLOCKS)) u_job_written (.clk(clk), .clear(rst), .in(submits_q), .out(job_written));
    ldpc_delay #(.WIDTH(SLOT_BITS + 1), .CLOCKS(DECIDED_CLOCKS)) u_decided_frame (
        .clk(clk),
        .clear(1'b0),
        .in({write_q[SLOT_AT +: SLOT_BITS], write_q[BUFFER_AT]}),
        .out({decided_slot, decided_buffer})
    );
    wire unused_flags = |write_q[SUBMITS_AT:FILLER_AT];

    genvar bank;
    generate
        for (bank = 0; bank < BANKS; bank = bank + 1) begin : g_bank
            localparam integer FIRST_EDGE = bank << STEP_BITS;
            function automatic [EDGE_BITS-1:0] edge_at(input [STEP_BITS-1:0] step_number);
                begin
                    edge_at = FIRST_EDGE[EDGE_BITS-1:0];
                    if (LAYER_STEPS > 1) edge_at[STEP_BITS-1:0] = step_number;
                end
            endfunction

            ldpc_bank #(
                .LANES(LANES), .SIZE_COUNT(SIZE_COUNT), .SIZES(SIZES), .LLR_BITS(LLR_BITS), .POSTERIOR_BITS(POSTERIOR_BITS),
                .INDEX_BITS(INDEX_BITS), .RAISED(RAISED), .RAISED_LEVELS(RAISED_LEVELS), .FREEZE(FREEZE), .SCALE(SCALE),
                .OFFSET(OFFSET), .ADDS_CHANGES(ADDS_CHANGES), .READS_STALE(LAG != 0), .SPACING(SPACING), .WORDS(WORDS),
                .PAGES(PAGES), .CHECK_WORDS(CHECK_WORDS), .SUMMARY_WORDS(SUMMARY_WORDS), .SLOTS(SLOTS),
                .EDGE_BITS(EDGE_BITS), .HELD_STEPS(HELD_STEPS), .HOLDS_IN_BLOCK(HOLDS_IN_BLOCK), .SHIFTER_STAGES(SHIFTER_STAGES),
                .SHIFTER_CLOCKS(SHIFTER_CLOCKS), .TO_CHECK_CLOCKS(TO_CHECK_CLOCKS), .DECIDED_CLOCKS(DECIDED_CLOCKS)
            ) u_bank (
                .clk(clk),
                .rst(rst),
                .read(reads),
                .read_page(read[PAGE_AT +: PAGE_BITS]),
                .read_word(read[WORD_AT + bank*WORD_BITS +: WORD_BITS]),
                .read_rotation(read[ROTATION_AT + bank*SHIFT_BITS +: SHIFT_BITS]),
                .read_size(read[SIZE_AT +: SIZE_BITS]),
                .read_slot(read[SLOT_AT +: SLOT_BITS]),
                .read_check_word(read[CHECK_WORD_AT +: CHECK_WORD_BITS]),
                .read_summary_word(read_summary_word),
                .read_edge(edge_at(read_number_q)),
                .read_used(read[USED_AT + bank]),
                .read_lacks(read[LACKS_AT + bank]),
                .read_forgets(read_forgets[bank]),
                .indices(indices[bank*ALL_INDICES +: ALL_INDICES]),
                .signs(signs[bank*LANES +: LANES]),
                .pop(HOLDS_IN_BLOCK ? fetches : pops_q),
                .this_edge(edge_at(timed_number_q)),
                .next_used(!can_load && timed_q[USED_AT + bank]),
                .min1(min1),
                .min2(min2),
                .min_edge(min_edge),
                .sign(sign),
                .step_writes(writes_q[bank]),
                .step_writes_summary(writes_summary_q),
                .step_lacks(write_q[LACKS_AT + bank]),
                .step_page(write_q[PAGE_AT +: PAGE_BITS]),
                .step_word(write_q[WORD_AT + bank*WORD_BITS +: WORD_BITS]),
                .step_rotation(write_q[ROTATION_AT + bank*SHIFT_BITS +: SHIFT_BITS]),
                .step_size(write_q[SIZE_AT +: SIZE_BITS]),
                .step_slot(write_q[SLOT_AT +: SLOT_BITS]),
                .step_check_word(write_q[CHECK_WORD_AT +: CHECK_WORD_BITS]),
                .step_summary_word(write_q[SUMMARY_WORD_AT +: SUMMARY_WORD_BITS]),
                .loads(loads_q),
                .load_page(load_page),
                .load(load[bank]),
                .load_word(load_word),
                .load_llrs(load_llrs),
                .decided(decided[bank]),
                .decided_word(decided_word[bank*WORD_BITS +: WORD_BITS]),
                .decided_rotation(decided_rotation[bank*SHIFT_BITS +: SHIFT_BITS]),
                .decided_bits(decided_bits[bank*LANES +: LANES])
            );
        end
    endgenerate
    wire unused_by_now = |{write_q[USED_AT +: BANKS], write_q[WRITES_AT +: BANKS]};
endmodule
